/** @import { Model, Site } from "./types.js" */
import * as L from "leaflet";

const JAPAN = L.latLngBounds([30, 128], [46, 146]);

/** The Leaflet map: wind tiles, the shipped coastline, and the sites. */
export class WindMap {
  /** @type {L.Map} */
  #map;
  /** @type {L.TileLayer[]} oldest first */
  #wind = [];
  #sites = L.layerGroup();

  /** @param {HTMLElement} element */
  constructor(element) {
    this.#map = L.map(element, { zoomControl: false, minZoom: 1, maxZoom: 13, fadeAnimation: false });
    this.#map.fitBounds(JAPAN).attributionControl.setPrefix("Leaflet");
    L.control.zoom({ position: "topright" }).addTo(this.#map);
    L.control.scale({ position: "topleft", imperial: false }).addTo(this.#map);
    L.tileLayer("tiles/coastline/{z}/{x}/{y}.png", { zIndex: 2, attribution: "Coast: Natural Earth" }).addTo(this.#map);
    this.#sites.addTo(this.#map);
  }

  /** @param {Model} model */
  frame(model) {
    const [west, south, east, north] = model.bbox;
    const world = east - west >= 360;
    const bounds = world ? JAPAN : L.latLngBounds([south, west], [north, east < west ? east + 360 : east]);
    this.#map.fitBounds(bounds, { maxZoom: 10, animate: false });
  }

  /**
   * The old picture stays until the new one is whole, so that the slider does not flicker.
   * @param {string} template of the tiles' URLs
   * @param {(failedUrl?: string) => void} onDone
   */
  showWind(template, onDone) {
    for (const unfinished of this.#wind.splice(1)) unfinished.remove();
    const layer = L.tileLayer(template, { zIndex: 1 });
    /** @type {string | undefined} */
    let failed;
    layer.on("tileerror", (event) => {
      failed = event.tile.src;
    });
    layer.once("load", () => {
      if (this.#wind.includes(layer)) {
        for (const old of this.#wind.splice(0, this.#wind.indexOf(layer))) old.remove();
        onDone(failed);
      }
    });
    this.#wind.push(layer);
    layer.addTo(this.#map);
  }

  /**
   * @param {Site[]} sites
   * @param {Site | undefined} chosen
   * @param {(site: Site) => void} onChoose
   */
  showSites(sites, chosen, onChoose) {
    this.#sites.clearLayers();
    for (const site of sites) {
      // Leaflet takes a string for HTML.
      const label = document.createElement("span");
      label.textContent = site.name;
      const icon = L.divIcon({ className: site === chosen ? "site-marker chosen" : "site-marker", iconSize: [16, 16] });
      L.marker([site.lat, site.lon], { icon, title: site.name })
        .bindTooltip(label, { permanent: sites.length <= 12, direction: "top", offset: [0, -8] })
        .on("click keypress", () => onChoose(site))
        .addTo(this.#sites);
    }
    if (chosen) this.#map.panInside([chosen.lat, chosen.lon], { padding: [60, 60] });
  }
}

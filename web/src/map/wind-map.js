/** @import { Position } from "../types.js" */
import * as L from "leaflet";
import { t } from "../words.js";

const JAPAN = L.latLngBounds([30, 128], [46, 146]);

/** Each is fetched from the internet, and only when the user chooses it. */
const BASE_MAPS = new Map([
  [
    "gsi",
    [
      "https://cyberjapandata.gsi.go.jp/xyz/pale/{z}/{x}/{y}.png",
      '<a href="https://maps.gsi.go.jp/development/ichiran.html">地理院タイル</a>',
    ],
  ],
  [
    "osm",
    [
      "https://tile.openstreetmap.org/{z}/{x}/{y}.png",
      '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors',
    ],
  ],
]);

/** @typedef {Position & {kind: string, text?: string, name?: string, onClick?: () => void,
 *   onDrag?: (to: Position) => void}} Mark */

/**
 * Leaflet takes a string for HTML.
 * @param {string} text
 */
function plain(text) {
  const element = document.createElement("span");
  element.textContent = text;
  return element;
}

/** The Leaflet map: wind tiles, the shipped coastline, and marks. */
export class WindMap {
  /** @type {L.Map} */
  #map;
  /** @type {L.TileLayer[]} oldest first */
  #wind = [];
  /** @type {Map<string, L.Layer>} */
  #groups = new Map();
  /** @type {Map<string, L.TileLayer>} by the template of their tiles' URLs */
  #overlays = new Map();
  #reported = "";
  /** Until it is, its view is nobody's choice. */
  #placed = false;

  /**
   * @param {HTMLElement} element
   * @param {{onPick: (at: Position) => void, onHover: (at?: Position) => void, onMove: (view: string) => void}} listeners
   */
  constructor(element, { onPick, onHover, onMove }) {
    const map = L.map(element, {
      zoomControl: false,
      minZoom: 1,
      maxZoom: 15,
      fadeAnimation: false,
      doubleClickZoom: false,
    });
    this.#map = map;
    map.fitBounds(JAPAN).attributionControl.setPrefix("Leaflet");
    map.createPane("land").style.zIndex = "150";
    map.createPane("wind").style.zIndex = "250";
    map.createPane("overlays").style.zIndex = "255";
    map.createPane("coast").style.zIndex = "260";
    L.control.zoom({ position: "topright", zoomInTitle: t("Zoom in"), zoomOutTitle: t("Zoom out") }).addTo(map);
    L.control.scale({ position: "bottomright", imperial: false }).addTo(map);
    L.tileLayer("tiles/land/{z}/{x}/{y}.png", { pane: "land" }).addTo(map);
    L.tileLayer("tiles/coastline/{z}/{x}/{y}.png", { pane: "coast", attribution: "Natural Earth" }).addTo(map);
    const at = (/** @type {L.LatLng} */ { lat, lng }) => ({ lat, lon: lng });
    map.on("click", (event) => onPick(at(event.latlng)));
    map.on("mousemove", (event) => onHover(at(event.latlng)));
    map.on("mouseout", () => onHover());
    map.on("keydown", ({ originalEvent }) => {
      if (originalEvent.key === "Enter" && originalEvent.target === element) onPick(at(map.getCenter()));
    });
    map.on("moveend", () => {
      const { lat, lng } = map.getCenter();
      if (element.matches(":focus-visible")) onHover(at(map.getCenter()));
      this.#reported = `${lat.toFixed(3)},${lng.toFixed(3)},${map.getZoom()}`;
      if (this.#placed) onMove(this.#reported);
    });
    const watcher = new ResizeObserver(() => map.invalidateSize({ animate: false }));
    watcher.observe(element);
    map.on("unload", () => watcher.disconnect());
  }

  remove() {
    this.#map.off("moveend").remove();
  }

  /** @param {string} text as lat,lon,zoom */
  set view(text) {
    this.#placed = true;
    const [lat, lon, zoom] = text.split(",").map(Number);
    if (text !== this.#reported && Number.isFinite(lat + lon + zoom))
      this.#map.invalidateSize({ animate: false }).setView([lat, lon], zoom, { animate: false });
  }

  /** @returns {Position[]} of what is in sight */
  get corners() {
    const box = this.#map.getBounds();
    return [box.getSouthWest(), box.getSouthEast(), box.getNorthEast(), box.getNorthWest()].map(({ lat, lng }) => ({
      lat,
      lon: lng,
    }));
  }

  /** @returns {string} of what is in sight, as west,south,east,north */
  get box() {
    const box = this.#map.getBounds();
    return [box.getWest(), box.getSouth(), box.getEast(), box.getNorth()].map((edge) => edge.toFixed(3)).join();
  }

  /** @param {{bbox: number[]}} model or a layer */
  frame(model, maxZoom = 10) {
    this.#placed = true;
    const [west, south, east, north] = model.bbox;
    const bounds = east - west >= 350 ? JAPAN : L.latLngBounds([south, west], [north, east < west ? east + 360 : east]);
    // The card of settings lies over the map's left side.
    const covered = this.#map.invalidateSize({ animate: false }).getSize().x > 800 ? 320 : 0;
    this.#map.fitBounds(bounds, { maxZoom, animate: false, paddingTopLeft: [covered, 0] });
  }

  /** @param {Position} at */
  reveal({ lat, lon }) {
    this.#map.invalidateSize({ animate: false }).panInside([lat, lon], { padding: [50, 50], animate: false });
  }

  /**
   * The old picture stays until the new one is whole, so that the slider does not flicker.
   * @param {string} template of the tiles' URLs
   * @param {(failedUrl?: string) => void} onDone
   */
  showWind(template, onDone) {
    for (const unfinished of this.#wind.splice(1)) unfinished.remove();
    const layer = L.tileLayer(template, { pane: "wind" });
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

  /** @param {number} share from 0 to 1 */
  set windOpacity(share) {
    const pane = this.#map.getPane("wind");
    if (pane) pane.style.opacity = String(share);
  }

  /** @param {{template: string, opacity: number}[]} wanted the lowest first; any other goes */
  showOverlays(wanted) {
    for (const [template, layer] of this.#overlays) {
      if (!wanted.some((one) => one.template === template) && this.#overlays.delete(template)) layer.remove();
    }
    wanted.forEach(({ template, opacity }, place) => {
      const layer = this.#overlays.get(template) ?? L.tileLayer(template, { pane: "overlays" }).addTo(this.#map);
      this.#overlays.set(template, layer.setOpacity(opacity).setZIndex(place));
    });
  }

  /** @param {number[][][][]} polygons as GeoJSON has them */
  showRemaining(polygons) {
    const rings = L.GeoJSON.coordsToLatLngs(polygons, 2);
    const drawn = ["remaining-edge", "remaining"].map((className) =>
      L.polygon(rings, { interactive: false, className, smoothFactor: 0.3 }),
    );
    this.#replace("remaining", polygons.length > 0 ? drawn : []);
  }

  /**
   * @param {HTMLCanvasElement} [picture] none takes the last one away
   * @param {number[]} [box] its west, south, east and north
   */
  showPicture(picture, [west, south, east, north] = []) {
    const bounds = () => L.latLngBounds([south, west], [north, east]);
    this.#replace("picture", picture ? [L.imageOverlay(picture.toDataURL(), bounds(), { className: "wakes" })] : []);
  }

  /** @param {{name: string, points: number[][]}[]} tracks each point a longitude and a latitude */
  showTracks(tracks) {
    const lines = tracks.map(({ name, points }) =>
      L.polyline(L.GeoJSON.coordsToLatLngs(points), { className: "track" }).bindTooltip(plain(name), { sticky: true }),
    );
    this.#replace("tracks", lines);
  }

  /** @param {string} name gsi, osm, or empty for none */
  showBase(name) {
    const base = BASE_MAPS.get(name);
    this.#replace("base", base ? [L.tileLayer(base[0], { attribution: base[1] })] : []);
    this.#map.getContainer().classList.toggle("based", Boolean(base));
  }

  /**
   * @param {string} group whose earlier marks go
   * @param {Mark[]} marks
   */
  showMarks(group, marks) {
    const markers = marks.map(({ lat, lon, kind, text = "", name, onClick, onDrag }) => {
      const icon = L.divIcon({ className: `mark ${kind}`, html: plain(text), iconSize: undefined });
      const marker = L.marker([lat, lon], {
        icon,
        title: name ?? text,
        interactive: Boolean(onClick),
        keyboard: Boolean(onClick),
        draggable: Boolean(onDrag),
      });
      marker.on("dragend", () => onDrag?.({ lat: marker.getLatLng().lat, lon: marker.getLatLng().lng }));
      if (name) marker.bindTooltip(plain(name), { permanent: marks.length <= 12, direction: "top", offset: [0, -8] });
      return onClick ? marker.on("click keypress", onClick) : marker;
    });
    this.#replace(group, markers);
  }

  /** @param {Position[]} corners */
  showArea(corners) {
    const outline = L.polygon(
      corners.map(({ lat, lon }) => [lat, lon]),
      { interactive: false, className: "outline" },
    );
    this.#replace("outline", corners.length > 1 ? [outline] : []);
    this.showMarks(
      "corners",
      corners.map((corner) => ({ ...corner, kind: "corner" })),
    );
  }

  /**
   * @param {string} group
   * @param {L.Layer[]} layers
   */
  #replace(group, layers) {
    this.#groups.get(group)?.remove();
    this.#groups.set(group, L.layerGroup(layers).addTo(this.#map));
  }
}

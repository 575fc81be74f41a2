/** @import { Position, Site } from "./types.js" */
import { useState } from "preact/hooks";
import { sitePath, useChange } from "./api.js";
import { Field, Form } from "./fields.js";
import { html } from "./html.js";
import { Problem } from "./states.js";
import { t } from "./words.js";

/**
 * A name as it can stand in a URL, and unlike those that are taken.
 * @param {string} name
 * @param {Site[]} sites
 */
function idOf(name, sites) {
  const letters = name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, "-")
    .replace(/^-|-$/g, "");
  const stem = [...letters].slice(0, 40).join("") || "site";
  let id = stem;
  for (let n = 2; sites.some((site) => site.id === id); n++) id = `${stem}-${n}`;
  return id;
}

/**
 * Makes a site, or changes the one given.
 * @param {{sites: Site[], site?: Site, at?: Position, onDone: (id: string) => void}} props
 */
export function SiteForm({ sites, site, at = site, onDone }) {
  const [fields, setFields] = useState({
    name: site?.name ?? "",
    lat: String(at?.lat ?? ""),
    lon: String(at?.lon ?? ""),
    elevation: String(site?.elevation ?? ""),
    zone: site?.zone ?? "Asia/Tokyo",
  });
  const [run, state] = useChange();
  const bound = (/** @type {keyof typeof fields} */ name) => ({
    value: fields[name],
    onChange: (/** @type {string} */ value) => setFields((old) => ({ ...old, [name]: value })),
  });
  async function submit() {
    const id = site?.id ?? idOf(fields.name, sites);
    if (await run(sitePath(id), "PUT", { ...fields, elevation: fields.elevation || null, pins: site?.pins }))
      onDone(id);
  }
  return html`
    <${Form} onSubmit=${submit}>
      <${Field} label=${t("Name")} required maxlength="200" ...${bound("name")} />
      <${Field} label="${t("Latitude")} (°)" type="number" required min="-90" max="90" ...${bound("lat")} />
      <${Field} label="${t("Longitude")} (°)" type="number" required min="-180" max="360" ...${bound("lon")} />
      <${Field} label="${t("Elevation")} (m)" type="number" placeholder=${t("Unknown")} ...${bound("elevation")} />
      <${Field} label=${t("Time zone")} required size="12" ...${bound("zone")} />
      <button class="primary" disabled=${state.busy}>${site ? t("Save") : t("Make the site")}</button>
    <//>
    <${Problem} error=${state.error} />`;
}

import { useState } from "preact/hooks";
import { bytes } from "../format.js";
import { html } from "../html.js";
import { t } from "../words.js";

const NAMED = 3;
// What Windows, Office, macOS and file servers leave in a folder. The server's Clutter holds the same expression.
const SYSTEM_NAME =
  /^(~\$.*|~.*\.tmp|desktop\.ini|(eh)?thumbs(_vista)?\.db(.encryptable)?|.*.zone\.identifier|\$recycle\.bin|recycler|system volume information|__macosx|icon\r|lost\+found|@eadir|[#@]recycle)$/i;

/** @type {WeakMap<File, string>} */
const paths = new WeakMap();

/**
 * The parts of a form that sends these files, each under its path in the folder that was dropped.
 * @param {File[]} files
 * @returns {[string, File, string][]}
 */
export function partsOf(files) {
  return files.map((file) => ["file", file, paths.get(file) ?? (file.webkitRelativePath || file.name)]);
}

/**
 * A name for what the files hold, which the server will take.
 * @param {File[]} files
 */
export function nameFor(files) {
  return (files.at(0)?.name ?? "").replace(/\.[^.]*$/, "").replace(/[^\p{L}\p{N}._-]+/gu, "-");
}

/**
 * @param {FileSystemEntry} entry
 * @returns {Promise<File[]>} all within it, but hidden and system files
 */
async function filesIn(entry) {
  if (entry.name.startsWith(".") || SYSTEM_NAME.test(entry.name)) return [];
  if (entry.isFile) {
    /** @type {File} */
    const file = await new Promise((done, fail) => /** @type {FileSystemFileEntry} */ (entry).file(done, fail));
    paths.set(file, entry.fullPath.slice(1));
    return [file];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  const files = [];
  // A folder is listed in batches, and the last is empty.
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const batch = await new Promise((done, fail) => reader.readEntries(done, fail));
    if (batch.length === 0) return files.sort((a, b) => a.name.localeCompare(b.name));
    files.push(...(await Promise.all(batch.map(filesIn))).flat());
  }
}

/** @param {{label: string, files: File[], onChange: (files: File[]) => void}} props */
export function FileDrop({ label, files, onChange }) {
  const [over, setOver] = useState(false);
  /** @param {DragEvent} event */
  function hover(event) {
    event.preventDefault();
    setOver(event.type === "dragover");
  }
  /** @param {DragEvent} event */
  async function drop(event) {
    hover(event);
    const items = [...(event.dataTransfer?.items ?? [])].map((item) => item.webkitGetAsEntry() ?? item.getAsFile());
    const found = await Promise.all(items.map((item) => (item instanceof File ? [item] : item ? filesIn(item) : [])));
    onChange(found.flat());
  }
  /** @param {{target: HTMLInputElement}} event */
  function choose({ target }) {
    if (target.files?.length) onChange([...target.files]);
    // So that the same file can be chosen again after it was edited.
    target.value = "";
  }
  const names =
    files
      .slice(0, NAMED)
      .map((file) => file.name)
      .join(", ") + (files.length > NAMED ? ` +${files.length - NAMED}` : "");
  return html`
    <label class="drop ${over ? "over" : ""}" onDragOver=${hover} onDragLeave=${hover} onDrop=${drop}>
      <input type="file" multiple aria-label=${label} onChange=${choose} />
      <b>${label}</b>
      <span>${files.length > 0 ? `${names} (${bytes(files.reduce((sum, file) => sum + file.size, 0))})` : t("Drop files or a folder here, or click to choose.")}</span>
    </label>`;
}

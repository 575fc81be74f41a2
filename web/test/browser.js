// What the journeys share. Their arguments: a running demo's URL, the browser's name on the PATH, and a file.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

export const [root, browserName, file] = process.argv.slice(2);

export const MARKUP = "<img src=x onerror=alert(1)>";

export async function api(path, options) {
  const response = await fetch(`${root}/api/v1/${path}`, options);
  assert.ok(response.ok, path);
  return response.json();
}

export const shown = (value, decimals) => value.toFixed(decimals).replace("-", "−");

/** Waits until the key figure of that name shows the text. */
export const tile = (within, name, text) =>
  within
    .locator(".tiles > div")
    .filter({ hasText: new RegExp(`^${name}\\s*${text.replaceAll(".", "\\.")}([\\s°]|$)`) })
    .first()
    .waitFor();

export const cells = (row) => row.getByRole("cell").allInnerTexts();

export async function downloaded(page, trigger) {
  const [download] = await Promise.all([page.waitForEvent("download"), trigger.click()]);
  return readFileSync(await download.path(), "utf8");
}

/** Fails on any console error, and on any request that would leave the server. */
export async function journey(walk) {
  const executablePath = process.env.PATH.split(delimiter)
    .map((folder) => join(folder, browserName))
    .find(existsSync);
  const browser = await chromium.launch({ executablePath, args: ["--disable-quic"] });
  try {
    const context = await browser.newContext({
      viewport: { width: 1400, height: 900 },
      locale: "en-GB",
      timezoneId: "America/Denver",
      permissions: ["clipboard-read", "clipboard-write"],
    });
    const faults = [];
    context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    context.on("weberror", (error) => faults.push(error.error().message));
    await context.route(
      (url) => !url.href.startsWith(root),
      (route) => {
        faults.push(route.request().url());
        return route.abort();
      },
    );
    const page = await context.newPage();
    await page.goto(root);
    await walk(page);
    assert.deepEqual(faults, []);
    console.log("The journey is right.");
  } finally {
    await browser.close();
  }
}

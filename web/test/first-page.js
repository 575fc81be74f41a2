// Walks the page of a running demo in Chromium. Arguments: the server's URL, and the browser's name on the PATH.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const [root, browserName] = process.argv.slice(2);
const api = async (path) => (await fetch(`${root}/api/v1/${path}`)).json();
const shown = (value, decimals) => value.toFixed(decimals).replace("-", "−");

const executablePath = process.env.PATH.split(delimiter)
  .map((folder) => join(folder, browserName))
  .find(existsSync);
const browser = await chromium.launch({ executablePath, args: ["--disable-quic"] });
try {
  const markup = "<img src=x onerror=alert(1)>";
  await fetch(`${root}/api/v1/sites/marked-up`, {
    method: "PUT",
    body: JSON.stringify({ lat: 40, lon: 140, name: markup }),
  });
  const page = await browser.newPage({ viewport: { width: 1400, height: 1000 } });
  const faults = [];
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on(
    "request",
    (request) => /^(data:|blob:)/.test(request.url()) || request.url().startsWith(root) || faults.push(request.url()),
  );
  const row = (name) => page.getByRole("row", { name: new RegExp(`^${name}`) });

  await page.goto(root);
  await page.getByText("Synthetic demo").waitFor();
  await page.locator(".leaflet-tooltip", { hasText: markup }).first().waitFor();

  const comparison = await api("sites/offshore/comparison?test=msm@80&reference=mast@80");
  assert.deepEqual((await row("Corrected").innerText()).split("\t").slice(3, 5), [
    shown(comparison.me, 2),
    shown(comparison.rmse, 2),
  ]);
  assert.equal(await page.locator(".chart canvas").count(), 1);
  const kpi = await api("sites/offshore/kpi?test=lidar@80&reference=mast@80");
  assert.ok((await row("Direction").innerText()).includes(shown(kpi.direction.offset, 2)));

  await page.getByLabel("Exponent").fill("0.25");
  await page.getByLabel("Exponent").press("Enter");
  await page.getByText("exponent 0.25, as given").waitFor();

  const tile = page.waitForResponse((response) => response.url().includes("time=2023-01-01T15"));
  await page.getByRole("slider", { name: "Time" }).fill("24");
  assert.equal((await tile).status(), 200);
  await page.getByText("2023-01-02 00:00 JST").waitFor();

  await page.locator('.site-marker[title^="Kitakami"]').click();
  await page.getByText("stands above the model terrain").waitFor();
  await page.getByText("KPIs need two datasets").waitFor();
  assert.deepEqual(faults, []);
  console.log("The page is right.");
} finally {
  await browser.close();
}

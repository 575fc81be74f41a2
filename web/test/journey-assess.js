// From an empty home and a dropped zip to the report, then manage what it stored. The file is the demo's folder of synthetic files.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { api, downloaded, file, journey, root, shown, tile } from "./browser.js";

await journey(async (page) => {
  page.setDefaultTimeout(180_000);
  await page.getByLabel("Hub height").fill("110");
  await page.getByLabel("Hub height").press("Tab");
  // A request of the page's own brings the zip's bytes to it, as a drag from the desktop would.
  await page.route("**/dragged.zip", (route) => route.fulfill({ body: readFileSync(join(file, "cape.zip")) }));
  const dataTransfer = await page.evaluateHandle(async () => {
    const dragged = new DataTransfer();
    dragged.items.add(new File([await (await fetch("dragged.zip")).blob()], "cape.zip"));
    return dragged;
  });
  await page.locator(".drop").dispatchEvent("drop", { dataTransfer });
  await page.getByRole("button", { name: "Cancel" }).waitFor();

  // The job outlives its tab.
  const tab = await page.context().newPage();
  await page.close();
  tab.setDefaultTimeout(180_000);
  tab.on("dialog", (dialog) => dialog.accept());
  const button = (name) => tab.getByRole("button", { name, exact: true });
  const link = (name) => tab.getByRole("link", { name, exact: true });
  await tab.goto(`${root}/#view=assess`);
  await tab.getByRole("heading", { name: "Site report: cape" }).waitFor();
  const [{ summary }] = await api("assessments");
  assert.equal(summary.summary.hubHeight, 110);
  assert.equal(summary.summary.reference, "amedas-99001/station@10");
  await tile(tab, "Long-term mean at the hub", shown(summary.summary.meanSpeed, 1));
  await tile(tab, "Lidar's grade", "Best practice");
  await link("Appendix: tables").click();
  assert.match(tab.url(), /view=assess/);
  assert.match(await downloaded(tab, link("Download the report")), /Record of the assessment/);
  await link("Show on the map").click();
  // The report has wind roses too, so it must be gone first.
  await link("Show on the map").waitFor({ state: "hidden" });
  await tab.getByRole("img", { name: "Wind rose", exact: true }).waitFor();

  await link("Data").click();
  const run = "SYNTHETIC_20230301000000_MSM_GPV_Rjp_Lsurf_FH00-02_grib2.bin";
  await tab.getByLabel("Model files").setInputFiles(join(file, "msm", run));
  await button("Ingest").click();
  await link("MSM").waitFor();
  await button("Delete msm").click();
  await link("MSM").waitFor({ state: "detached" });
  await tab.getByText("meant for education and research").waitFor();
  assert.ok(await button("Fetch").isDisabled());
  await button("Delete synthetic-4mw").click();
  await button("Delete synthetic-4mw").waitFor({ state: "detached" });
  await tab.getByLabel("A power curve").setInputFiles(join(file, "cape", "synthetic-4mw.csv"));
  await button("Add").click();
  await tab.getByRole("cell", { name: "4,200" }).waitFor();
});

// Compare with a model, fill gaps and export the report. Expected numbers are the API's, asked for apart from the page.
import assert from "node:assert/strict";
import { api, cells, downloaded, journey, shown, tile } from "./browser.js";

await journey(async (page) => {
  const button = (name) => page.getByRole("button", { name, exact: true });
  const link = (name) => page.getByRole("link", { name, exact: true });
  await page.locator('.mark.site[title^="Off Noshiro"]').click();
  await link("Time series").click();
  await page.getByText("Each point is 3 h.").waitFor();
  for (let i = 0; i < 3; i++) await button("Zoom in").click();
  await page.getByText("Each point is 10 min.").waitFor();

  await link("Model against measurement").click();
  await page.getByLabel("Test", { exact: true }).selectOption("msm@80");
  await page.getByLabel("Exponent").fill("0.13");
  await page.getByLabel("Exponent").press("Enter");
  // The browser is in Denver, and the days are still Japan's.
  await page.getByLabel("Through").fill("2023-06-30");
  const pair = "sites/offshore/comparison?test=msm@80&reference=mast@80&exponent=0.13";
  const half = await api(`${pair}&to=2023-06-30T15:00Z`);
  await page
    .getByRole("cell", { name: half.count.toLocaleString("en") })
    .first()
    .waitFor();
  await button("Whole period").click();
  const comparison = await api(pair);
  await page
    .getByRole("cell", { name: comparison.count.toLocaleString("en") })
    .first()
    .waitFor();
  for (const [name, scores] of [
    [/^Corrected/, comparison],
    [/^Uncorrected/, comparison.uncorrected],
  ]) {
    assert.deepEqual((await cells(page.getByRole("row", { name }))).slice(4, 6), [
      shown(scores.me, 2),
      shown(scores.rmse, 2),
    ]);
  }
  await page.locator(".time-plot canvas").waitFor();

  await link("Gap filling (MCP)").click();
  await page.getByLabel("amedas-99001/station@10").uncheck();
  const mcp = await api("sites/offshore/mcp?target=lidar@140&reference=msm@140");
  await tile(page, "R² of speed", shown(mcp.speed.final.r2, 4));
  await button("Ranking of methods").click();
  await page.getByRole("cell", { name: "Variance ratio" }).waitFor();
  await button("Validation").click();
  await page.getByRole("table", { name: "Median of ten runs" }).waitFor();
  await button("Long term").click();
  await tile(page, "Long-term mean", shown(mcp.longTerm.mean, 2));
  await button("Filled series").click();
  await page.locator(".time-plot canvas").waitFor();
  await button("Save the filled series").click();
  await page.getByText("Saved as filled@140.").waitFor();
  assert.equal((await api("sites/offshore/datasets/filled")).records, mcp.measured + mcp.filled);

  await link("Report").click();
  await page.getByLabel("Language").selectOption("ja");
  await page.getByRole("heading", { name: /^風況レポート/ }).waitFor();
  const report = await page.context().newPage();
  await report.setContent(await downloaded(page, button("Download the report")));
  await tile(report, "RMSE", shown(comparison.rmse, 2));
  await tile(report, "風速の R²", shown(mcp.speed.final.r2, 4));
  await report.getByText("kazami compare offshore --exponent 0.13 --reference mast@80 --test msm@80").waitFor();
  assert.ok((await report.locator("svg").count()) > 20);
  assert.equal(await report.locator("script, img, [src], a[href]:not([href^='#'])").count(), 0);
});

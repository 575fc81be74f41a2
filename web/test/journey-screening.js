// Screen an area, compare candidates, and make one a site. Expected numbers are the API's, asked for apart from the page.
import assert from "node:assert/strict";
import { api, cells, downloaded, journey, MARKUP, root, shown, tile } from "./browser.js";

await journey(async (page) => {
  const button = (name) => page.getByRole("button", { name, exact: true });
  const enter = async (label, text) => {
    await page.getByLabel(label).fill(text);
    await page.getByLabel(label).press("Enter");
  };
  await enter("Height (m)", "140");
  await enter("Go to latitude", "北緯４０度１２分 東経139度30分");
  const climate = await api("point/climate?model=msm&lat=40.2&lon=139.5&height=140");
  await tile(page, "Mean speed", shown(climate.balanced.mean, 2));
  await page.getByRole("img", { name: "Wind rose", exact: true }).waitFor();
  await page.locator(".mark.used").waitFor();
  assert.equal(await page.locator(".mark.node").count(), 4);
  const series = await downloaded(page, page.getByRole("link", { name: "Time series (CSV)" }));
  assert.equal(series.trim().split("\n").length, 8761);

  await button("Screen an area").click();
  await button("Draw an area").click();
  for (const [x, y] of [
    [400, 150],
    [740, 170],
    [760, 700],
    [420, 680],
  ])
    await page.mouse.click(x, y);
  await page.getByText("Corners: 4").waitFor();
  await button("Finish").click();
  await page.getByLabel("Surface").selectOption("sea");
  await enter("Spacing", "15");
  await enter("How many", "5");
  const ring = new URLSearchParams(new URL(page.url()).hash)
    .get("area")
    .split(";")
    .map((corner) => corner.split(",").map(Number).reverse());
  const { features } = await api("screening?model=msm&height=140&surface=sea&spacingKm=15&limit=5", {
    method: "POST",
    body: JSON.stringify({ type: "Polygon", coordinates: [ring] }),
  });
  const best = features.map((feature) => feature.properties);
  const rows = page.getByRole("table", { name: "Shortlist" }).locator("tbody tr");
  await page.waitForFunction(() => document.querySelectorAll(".mark.rank").length === 5);
  for (const [place, cell] of best.entries()) {
    assert.deepEqual((await cells(rows.nth(place))).slice(1, 4), [
      `${shown(cell.lat, 4)}°, ${shown(cell.lon, 4)}°`,
      shown(cell.meanSpeed, 2),
      shown(cell.capacityFactor, 1),
    ]);
  }
  assert.match(await downloaded(page, button("CSV")), new RegExp(`\n1,${best[0].lat},${best[0].lon},`));

  // The demo's synthetic depths and parks narrow the same area.
  await page.getByLabel("Depths from").selectOption("depth");
  await enter("Depth, most", "120");
  await page.getByLabel("Keep out of parks").check();
  const narrowed = await api("screening?model=msm&height=140&surface=sea&depth=depth&maxDepth=120&exclude=parks", {
    method: "POST",
    body: JSON.stringify({ type: "Polygon", coordinates: [ring] }),
  });
  const counts = Object.fromEntries(narrowed.excluded.map(({ reason, count }) => [reason, count]));
  assert.ok(counts["exclude:parks"] > 0 && counts.depth > 0);
  await page.getByText(`shaded on the map: ${narrowed.pointsLeft} grid points`).waitFor();
  await page.getByRole("row", { name: `Within parks ${counts["exclude:parks"]} ` }).waitFor();
  await page.locator("path.remaining").waitFor();
  await page.locator('img[src*="layer_parks"]').first().waitFor();

  // The best place starts a farm within those limits, and a dragged turbine changes its P90.
  const narrowedView = page.url();
  await rows.nth(0).getByRole("button", { name: "Farm" }).click();
  await enter("Turbines, most", "6");
  await page.waitForFunction(() => document.querySelectorAll(".mark.turbine").length === 6);
  const p90 = async () => Math.round((await api("windfarms/farm-1/yield?model=msm")).p90Mwh).toLocaleString("en");
  await tile(page, "Net P90, 20 years", await p90());
  await page.locator("img.wakes").waitFor();
  await page.locator(".mark.turbine", { hasText: /\d/ }).first().waitFor();
  const before = await api("windfarms/farm-1");
  const moved = page.waitForResponse((response) => response.request().method() === "PUT");
  await page.locator(".mark.turbine").first().hover();
  await page.mouse.down();
  await page.mouse.move(60, 500, { steps: 4 });
  await page.mouse.up();
  assert.equal((await moved).status(), 200);
  assert.ok((await api("windfarms/farm-1")).turbines[0].lon < before.turbines[0].lon);
  await tile(page, "Net P90, 20 years", await p90());
  await page.goto(narrowedView);

  await page.getByLabel("Keep out of parks").uncheck();
  await page.getByLabel("Depths from").selectOption("");
  await rows
    .nth(0)
    .getByText(`${shown(best[0].lat, 4)}°, ${shown(best[0].lon, 4)}°`)
    .waitFor();

  for (const place of [0, 4]) await rows.nth(place).getByRole("button", { name: "Pin" }).click();
  await button("Compare pins (2)").click();

  // The link alone brings the view back.
  await page.reload();
  await page
    .getByRole("region", { name: "B" })
    .getByText(`${shown(best[4].meanSpeed, 2)} m/s`)
    .waitFor();
  await button("Copy WMS URL").click();
  await page.getByText("Copied.").waitFor();
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), `${root}/wms?ELEVATION=140`);

  await page.getByLabel("Layer").selectOption("speed");
  await page.getByLabel("Arrows").check();
  const drawn = page.waitForResponse((response) => /time=2023-01-01T15.*style=arrows/.test(response.url()));
  await page.getByRole("slider", { name: "Time" }).fill("24");
  assert.equal((await drawn).status(), 200);
  await page.getByText("2023-01-02 00:00 JST").waitFor();
  await page.mouse.move(450, 400);
  await page.locator(".cursor-value", { hasText: /\d m\/s/ }).waitFor();
  await button("Play").click();
  await page.getByText("2023-01-02 02:00 JST").waitFor();
  await button("Pause").click();

  await page.getByRole("application").press("Enter");
  await button("Make this a site").click();
  await enter("Name", MARKUP);
  await page.getByText("The site has no measurements yet.").waitFor();
  await page.getByRole("link", { name: "Map", exact: true }).click();
  await page.locator(".leaflet-tooltip", { hasText: MARKUP }).first().waitFor();
  assert.equal(await page.locator('img[src="x"]').count(), 0);
});

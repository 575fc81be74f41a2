// Upload the Power Curve Working Group's dataset 1 and reach its KPIs. Expected numbers were worked out with NumPy.
import assert from "node:assert/strict";
import { cells, file, journey, tile } from "./browser.js";

await journey(async (page) => {
  const button = (name) => page.getByRole("button", { name, exact: true });
  const link = (name) => page.getByRole("link", { name, exact: true });
  await link("Import").click();
  await page.getByLabel("Where were they measured?").selectOption("+");
  await page.getByLabel("Name").fill("PCWG 1");
  await page.getByLabel("Latitude").fill("55");
  await page.getByLabel("Longitude").fill("-3");
  await button("Make the site").click();
  await button("Make the site").waitFor({ state: "hidden" });
  await page.getByLabel("Logger files").setInputFiles(file);
  await page.getByText("No time zone was found in the file").waitFor();
  const zone = page.getByRole("table", { name: "What was stated" }).locator("tbody tr").first();
  assert.deepEqual((await cells(zone)).slice(1, 3), ["Asia/Tokyo", "Assumed"]);
  await page.getByRole("table", { name: "Columns that were not read" }).getByText("It is a vertical speed.").waitFor();
  await page.getByLabel("Time zone").fill("UTC");
  await page.getByLabel("Time zone").press("Enter");
  await tile(page, "Time zone", "UTC");
  for (const [instrument, dataset, heights] of [
    ["Mast", "mast", "40, 89.1, 96 m"],
    ["LiDAR", "lidar", "52.5, 67.5,"],
  ]) {
    await button(`Read only ${instrument}`).click();
    await tile(page, "Heights", heights);
    await button(`Import into ${dataset}`).click();
    await page.getByText(`the dataset ${dataset} now has 10,652 records`).waitFor();
  }
  await link("Open the site").click();
  await page.getByText("Valid speeds by month").waitFor();
  await page.getByText("How mast was read").click();
  await button("Read the files of mast again").click();
  await page.getByText("Read again, with the same records.").waitFor();
  await link("Lidar KPIs").click();
  assert.equal(await page.getByLabel("Lidar", { exact: true }).inputValue(), "lidar@97.5");
  const rows = page.getByRole("table", { name: "Accuracy" }).locator("tbody tr");
  await rows.first().waitFor();
  assert.deepEqual(await cells(rows.nth(0)), ["Speed", "10,394", "0.9921", "–", "0.9917", "Best practice"]);
  assert.deepEqual(await cells(rows.nth(3)), ["Direction", "10,394", "0.9964", "8.9678", "0.9987", "Minimum"]);
  await page.getByRole("img", { name: "Availability by month" }).waitFor();

  await link("Cleaning").click();
  await page.getByLabel("Dataset").selectOption("lidar");
  await page.getByLabel("Rule", { exact: true }).selectOption("vane-offset");
  await page.getByLabel("Offset").fill("-8");
  await button("Add").click();
  await button("Undo").waitFor();
  await link("Lidar KPIs").click();
  await tile(page, "Offset of direction", "0.97");
  await link("Cleaning").click();
  await button("Undo").click();
  await button("Apply again").waitFor();

  await page.getByLabel("Dataset").selectOption("mast");
  await page.getByRole("img", { name: "By direction" }).waitFor();
  await button("Accept all").click();
  await page.getByText("Nothing is left to propose.").waitFor();
  // The default losses without the wakes' 8 %: 1 - 0.96 x 0.98 x 0.98 x 0.985 x 0.995.
  await link("Net energy").click();
  await tile(page, "Losses", "16.9");
  await page.getByLabel("Wake loss").fill("0");
  await page.keyboard.press("Tab");
  await tile(page, "Losses", "9.6");

  await link("Lidar KPIs").click();
  await button("日本語").click();
  await tile(page, "風向の切片", "8.97");
  await tile(page, "総合判定", "最低基準");
});

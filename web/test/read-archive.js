// Reads one point of a wind array with zarrita, from the Zarr metadata alone, and prints its speeds.
// Arguments: the array's folder, latitude, longitude, first time, number of slots.
import { readFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import * as zarr from "zarrita";

const [folder, lat, lon, first, count] = process.argv.slice(2);
const absent = (error) => (error.code === "ENOENT" ? undefined : Promise.reject(error));
const store = {
  get: (key) => readFile(join(dirname(folder), key)).then((bytes) => new Uint8Array(bytes), absent),
  async getRange(key, { offset, length, suffixLength }) {
    const bytes = await this.get(key);
    return suffixLength ? bytes?.slice(-suffixLength) : bytes?.slice(offset, offset + length);
  },
};
const array = (name) => zarr.open.v3(zarr.root(store).resolve(name), { kind: "array" });

const y = (await zarr.get(await array("lat"))).data.indexOf(Number(lat));
const x = (await zarr.get(await array("lon"))).data.indexOf(Number(lon));
const wind = await array(basename(folder));
const { time_origin, time_step_seconds, scale_factor, _FillValue } = wind.attrs;
const start = (Date.parse(first) - Date.parse(time_origin)) / 1000 / time_step_seconds;

// The time coordinate, which xarray goes by, must agree with those attributes at every slot.
const time = await array(time_step_seconds === 3600 ? "time" : `time_${time_step_seconds}s`);
const [unit, epoch] = time.attrs.units.split(" since ");
const millis = { days: 86400e3, hours: 3600e3, minutes: 60e3 }[unit];
const shift = Date.parse(`${epoch.replace(" ", "T")}Z`) - Date.parse(time_origin);
const { data } = await zarr.get(time);
if (data.length !== wind.shape[0] || data.some((value, i) => shift + value * millis !== i * time_step_seconds * 1e3)) {
  throw new Error("The time coordinate is not that of the array.");
}

const component = async (index) => [
  ...(await zarr.get(wind, [zarr.slice(start, start + Number(count)), index, y, x])).data,
];
const [u, v] = [await component(0), await component(1)];
console.log(JSON.stringify(u.map((east, i) => (east === _FillValue ? null : scale_factor * Math.hypot(east, v[i])))));

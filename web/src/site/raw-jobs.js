import { t } from "../words.js";

/**
 * @typedef {{title: string, inputs: Record<string, string>, optional?: string, settings: string[], stores?: boolean}} Job
 *   `inputs` are the labels of the form's parts, by name
 */

const FILTERS = ["minCnr", "sign", "zone"];

/** @returns {Record<string, Job>} by route */
export function jobs() {
  const rays = { rays: t("Rays") };
  const pair = { inputs: { cup: t("Cup"), sonic: t("Sonic") }, optional: "sonic" };
  return {
    "lidar/ppi": {
      title: t("Scanning lidar: sector scans"),
      inputs: rays,
      settings: ["range", "elevation", "azimuths", "lidarHeight", "pointing", ...FILTERS],
      stores: true,
    },
    "lidar/dual": {
      title: t("Dual lidar"),
      inputs: { first: t("First lidar"), second: t("Second lidar") },
      settings: ["range", "range2", "lidarHeight", "lidarHeight2", "pointing", "pointing2", ...FILTERS],
      stores: true,
    },
    "lidar/floating": {
      title: t("Floating lidar"),
      inputs: { beams: t("Rays"), motion: t("Motion") },
      settings: ["lidarHeight", "clockOffset", ...FILTERS],
      stores: true,
    },
    "lidar/calibrate": {
      title: t("Pointing from hard targets"),
      inputs: { targets: t("Hard targets") },
      settings: ["range"],
    },
    "lidar/thin": {
      title: t("Thinning study"),
      inputs: rays,
      settings: ["range", "elevation", "azimuths", ...FILTERS],
    },
    "lidar/range": {
      title: t("Availability against range"),
      inputs: { ...rays, weather: t("Weather") },
      optional: "weather",
      settings: ["elevation", "azimuths", ...FILTERS],
    },
    "cup/compensate": {
      title: t("Cup: take out the lag"),
      inputs: { cup: t("Cup") },
      settings: ["distanceConstant", "method", "timeConstant", "column", "height", "zone"],
      stores: true,
    },
    "cup/simulate": {
      title: t("Cup: simulate"),
      inputs: { wind: t("Wind") },
      settings: ["distanceConstant", "column", "zone"],
    },
    "cup/spectrum": {
      title: t("Cup: spectrum"),
      ...pair,
      settings: ["distanceConstant", "column", "sonicColumn", "zone"],
    },
    "cup/fit": { title: t("Cup: fit the distance constant"), ...pair, settings: ["column", "sonicColumn", "zone"] },
  };
}

/** @returns {Record<string, [string, string]>} each setting's label and an example */
export function settingLabels() {
  const second = ` (${t("Second lidar")})`;
  return {
    range: [`${t("Range along the beam")} (m)`, "1340"],
    range2: [`${t("Range along the beam")}${second} (m)`, ""],
    elevation: [`${t("Elevation angle")} (°)`, ""],
    azimuths: [`${t("Azimuth")} (°)`, "240-285"],
    lidarHeight: [`${t("Height of the lidar")} (m)`, "0"],
    lidarHeight2: [`${t("Height of the lidar")}${second} (m)`, ""],
    pointing: [t("Pointing error"), "c,p,q,c,p,q"],
    pointing2: [t("Pointing error") + second, ""],
    clockOffset: [`${t("Clock offset")} (s)`, t("Automatic")],
    minCnr: [`${t("Least CNR")} (dB)`, t("Automatic")],
    sign: [t("Positive radial speed"), "away, toward"],
    zone: [t("Time zone"), ""],
    distanceConstant: [`${t("Distance constant")} (m)`, ""],
    method: [t("Method"), "linear, inverse, first-order"],
    timeConstant: [`${t("Time constant")} (s)`, t("Automatic")],
    column: [t("Column"), t("Automatic")],
    sonicColumn: [`${t("Column")} (${t("Sonic")})`, ""],
    height: [`${t("Height")} (m)`, ""],
  };
}

/** @type {Record<string, string>} The demo's synthetic file for a part of a form. */
export const SAMPLES = {
  rays: "synthetic-rays.csv",
  cup: "synthetic-cup.csv",
  sonic: "synthetic-sonic.csv",
  wind: "synthetic-sonic.csv",
};

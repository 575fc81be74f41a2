/** @import { Dataset, Site } from "./types.js" */

/**
 * The site's datasets that have a speed, with those likeliest to be the truth first.
 * @param {Site} site
 */
export function datasetsOf(site) {
  return site.datasets
    .filter((each) => each.heights.length > 0)
    .toSorted((a, b) => Number(isLidar(a)) - Number(isLidar(b)));
}

/** @param {Dataset} dataset */
function isLidar(dataset) {
  return `${dataset.kind} ${dataset.id}`.includes("lidar");
}

/**
 * As mast@58, the highest first.
 * @param {Dataset} dataset
 */
export function namesOf(dataset) {
  return dataset.heights.toReversed().map((height) => `${dataset.id}@${height}`);
}

/** @param {string} name */
export function heightOf(name) {
  return Number(name.split("@")[1]);
}

/**
 * The series of the site's other datasets, the nearest in height first.
 * @param {Site} site
 * @param {string} reference
 */
export function rivalsOf(site, reference) {
  const gap = (/** @type {string} */ name) => Math.abs(heightOf(name) - heightOf(reference));
  return datasetsOf(site)
    .filter((dataset) => !namesOf(dataset).includes(reference))
    .flatMap(namesOf)
    .toSorted((a, b) => gap(a) - gap(b));
}

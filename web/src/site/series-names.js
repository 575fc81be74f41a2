/** @import { AtSite, Dataset, OpenSite } from "../types.js" */

/**
 * The site's datasets that have a speed, in the order that the server gives them.
 * @param {OpenSite} site
 */
export function datasetsOf(site) {
  return site.defaults.datasets.flatMap((id) => site.datasets.filter((each) => each.id === id));
}

/**
 * As mast@58, and mast@58:2 for a second cup; the highest first.
 * @param {Dataset} dataset
 */
export function namesOf(dataset) {
  return dataset.cups.map((cup) => cup.name).toSorted((a, b) => heightOf(b) - heightOf(a));
}

/** @param {OpenSite} site */
export function measuredNames(site) {
  return datasetsOf(site).flatMap(namesOf);
}

/** @param {string} name */
export function heightOf(name) {
  return Number.parseFloat(name.split("@")[1]);
}

/**
 * The models that cover the site, at a height, in the order that the server gives them.
 * @param {OpenSite} site
 * @param {number} height
 */
export function modelNames(site, height) {
  return site.defaults.models.map((id) => `${id}@${height}`);
}

/**
 * The series of the site's other datasets, the nearest in height first; then the other heights of its own.
 * @param {OpenSite} site
 * @param {string} reference
 */
export function rivalsOf(site, reference) {
  const apart = (/** @type {string} */ name) =>
    Math.abs(heightOf(name) - heightOf(reference)) + (sourceOf(name) === sourceOf(reference) ? 1e6 : 0);
  return measuredNames(site)
    .filter((name) => name !== reference)
    .toSorted((a, b) => apart(a) - apart(b));
}

/** @param {string} name */
export function sourceOf(name) {
  return name.split("@")[0];
}

/**
 * The wanted name if it is offered, else the same source at another height, else the first.
 * @param {string | undefined} wanted
 * @param {string[]} names
 */
export function chosen(wanted, names) {
  return (
    names.find((name) => name === wanted) ?? names.find((name) => sourceOf(name) === sourceOf(wanted ?? "")) ?? names[0]
  );
}

/**
 * The dataset or the model that a series is of.
 * @param {AtSite} at
 * @param {string} name
 */
export function originOf({ site, models }, name) {
  return [...site.datasets, ...models].find((each) => each.id === sourceOf(name));
}

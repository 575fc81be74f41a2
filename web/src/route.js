import { useEffect, useState } from "preact/hooks";

/** @typedef {Record<string, string>} Route What the address bar holds after its #, so that a link shares the view. */

/** @returns {Route} */
export function currentRoute() {
  return Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
}

/**
 * An empty value is left out.
 * @param {Route} route
 */
export function linkTo(route) {
  const given = Object.entries({ lang: currentRoute().lang ?? "", ...route }).filter(([, value]) => value);
  return `#${String(new URLSearchParams(given)).replace(/%(2C|3A|3B|40)/g, decodeURIComponent)}`;
}

/**
 * Changes settings of this view, with no step in the history.
 * @param {Route} changes
 */
export function change(changes) {
  history.replaceState(null, "", linkTo({ ...currentRoute(), ...changes }));
  dispatchEvent(new HashChangeEvent("hashchange"));
}

/**
 * The properties that tie a field to a setting in the address bar.
 * @param {Route} route
 * @param {string} name
 */
export function bound(route, name, value = route[name]) {
  return { value, onChange: (/** @type {string} */ text) => change({ [name]: text }) };
}

/** @param {Route} route */
export function go(route) {
  location.hash = linkTo(route);
}

export function useRoute() {
  const [route, setRoute] = useState(currentRoute);
  useEffect(() => {
    const follow = () => setRoute(currentRoute());
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  return route;
}

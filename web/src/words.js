// English text is its own key into the Japanese tables, which the server's pages read too.
// The API's own messages come translated, since every request names the language.

/** @type {Map<string, string>} */
let words = new Map();

export let language = "en";

/** @param {string} wanted ja or en */
export async function speak(wanted) {
  const tables = wanted === "ja" ? ["page", "results", "constants"] : [];
  /** @type {[string, string][][]} */
  const entries = await Promise.all(
    tables.map(async (table) => Object.entries(await (await fetch(`app/ja/${table}.json`)).json())),
  );
  words = new Map(entries.flat());
  language = wanted === "ja" ? "ja" : "en";
  document.documentElement.lang = language;
}

/**
 * A label, with {0} and so on filled in.
 * @param {string} english
 * @param {...(string | number)} values
 */
export function t(english, ...values) {
  return (words.get(english) ?? english).replace(/\{(\d)\}/g, (slot, place) => String(values[place] ?? slot));
}

/** @param {string} constant of the API, such as best-practice or otherBearing */
export function word(constant) {
  return t(
    constant.charAt(0).toUpperCase() +
      constant
        .slice(1)
        .replace(/-|(?=[A-Z])/g, " ")
        .toLowerCase(),
  );
}

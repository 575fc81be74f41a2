// English text is its own key into the Japanese tables, which the server's pages read too.
const LONGEST_SENTENCE = 600;

/** @type {Map<string, string>} */
let words = new Map();
/** @type {[RegExp, string][]} */
let sentences = [];

export let language = "en";

/** @param {string} wanted ja or en */
export async function speak(wanted) {
  const tables = wanted === "ja" ? ["page", "results", "api"] : [];
  /** @type {[string, string][][]} */
  const entries = await Promise.all(
    tables.map(async (table) => Object.entries(await (await fetch(`app/ja/${table}.json`)).json())),
  );
  words = new Map(entries.flat());
  sentences = (entries.at(-1) ?? [])
    .filter(([english]) => english.includes("{0}"))
    .map(([english, japanese]) => [
      new RegExp(`^${english.replace(/[.*+?^$()|[\]\\]/g, "\\$&").replace(/\{\d\}/g, "(.+?)")}$`),
      japanese,
    ]);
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

/** @param {string} constant of the API, such as best-practice */
export function word(constant) {
  return t(constant.charAt(0).toUpperCase() + constant.slice(1).replaceAll("-", " "));
}

/**
 * A message of the API. A sentence that the tables lack stays in English.
 * @param {string} english
 */
export function message(english) {
  return english
    .split(/(?<=\.) (?=[A-Zζ])/)
    .map(sentence)
    .join(" ");
}

/**
 * @param {string} english
 * @returns {string}
 */
function sentence(english) {
  for (const [pattern, japanese] of words.has(english) || english.length >= LONGEST_SENTENCE ? [] : sentences) {
    const parts = pattern.exec(english);
    if (parts) return t(japanese, ...parts.slice(1).map((part) => t(part)));
  }
  // A file's or a series' name may stand before a sentence.
  const named = words.has(english) ? null : /^(.+?: )(.+)$/.exec(english);
  return named ? named[1] + sentence(named[2]) : t(english);
}

// Addresses with a query, such as `?view=worksheet&seed=7`. They have no course, and must always give
// the documents that they gave when they were bookmarked.

import { knownTag } from "./language.js";
import { ask } from "./library.js";
import { freshState } from "./state.js";

/** @typedef {import("./tables.js").Choices} Choices */

/**
 * @param {URLSearchParams} query
 * @param {string[]} keys
 * @param {(text: string) => unknown} read
 * @returns {Choices}
 */
function picked(query, keys, read = String) {
  return Object.fromEntries(keys.filter((key) => query.get(key)?.trim()).map((key) => [key, read(query.get(key) ?? "")]));
}

/** @param {string} text */
const wholeNumber = (text) => Math.max(0, Math.floor(Number(text) || 0));

/**
 * @param {URLSearchParams} query
 * @param {string} language
 * @returns {Promise<Choices>}
 */
async function section(query, language) {
  const common = { ...picked(query, ["level"]), tasks: query.getAll("tasks") };
  const typed = query.get("problems") ?? "";
  if (typed.trim() === "") return { ...common, ...picked(query, ["count"], wholeNumber) };
  const read = await (await ask("read/problems", new Blob([typed]), language, new AbortController().signal)).json();
  // A list with a bad line is kept as it is, so that the library tells of that line.
  const problems = read.errors.length > 0
    ? typed.split("\n").filter((line) => line.trim() !== "")
    : read.problems.map((/** @type {{line: string}} */ { line }) => line);
  return { ...common, problems };
}

/** @param {URLSearchParams} query */
export async function bookmarked(query) {
  const state = freshState(knownTag([...query.getAll("lang"), ...navigator.languages]));
  if ([...query.keys()].every((key) => key === "lang")) return state;
  const { lang } = state;
  state.view = query.get("view") === "worksheet" ? "worksheet" : "solve";
  state.key = query.has("key");
  if (state.view === "solve") {
    state.solve = { lang, polynomial: state.solve.polynomial, ...picked(query, ["polynomial", "method", "detail"]) };
  } else {
    state.worksheet = {
      lang,
      seed: state.worksheet.seed,
      ...picked(query, ["title", "method", "space"]),
      ...picked(query, ["versions", "seed"], wholeNumber),
      section: [await section(query, lang)],
    };
  }
  return state;
}

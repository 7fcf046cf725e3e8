// Addresses with a query, such as `?view=worksheet&seed=7`. They have no course, and must always give
// the documents that they gave when they were bookmarked.

import { knownTag } from "./language.js";
import { Refusal, ask } from "./library.js";
import { freshState } from "./state.js";

/** @typedef {import("./tables.js").Choices} Choices */

/** The status for a text that holds only titles and comments. */
const NO_PROBLEMS = 422;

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
 * A list that cannot be used is kept as it is, so that the preview tells why.
 * @param {string} typed
 * @param {string} language
 * @returns {Promise<string[]>}
 */
async function ownProblems(typed, language) {
  const asTyped = typed.split(/\r?\n/).filter((line) => line.trim() !== "");
  try {
    const read = await (await ask("read/problems", new Blob([typed]), language, new AbortController().signal)).json();
    return read.errors.length > 0 ? asTyped : read.problems.map((/** @type {{line: string}} */ { line }) => line);
  } catch (error) {
    return error instanceof Refusal && error.status === NO_PROBLEMS ? [] : asTyped;
  }
}

/**
 * @param {URLSearchParams} query
 * @param {string} language
 * @returns {Promise<Choices>}
 */
async function section(query, language) {
  const problems = query.get("problems") ? await ownProblems(query.get("problems") ?? "", language) : [];
  const source = problems.length > 0 ? { problems } : picked(query, ["count"], wholeNumber);
  return { ...picked(query, ["level"]), tasks: query.getAll("tasks"), ...source };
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

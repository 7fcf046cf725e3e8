// The library's tables: the page's words, and every choice that it offers.

import { ask } from "./library.js";

/** @typedef {Record<string, any>} Choices A request or a sheet file, by the names of the flags. */

/**
 * @typedef {object} Field
 * @property {string} key
 * @property {"text" | "formula" | "number" | "flag" | "choice" | "lines" | "tasks"} kind
 * @property {string} word
 * @property {string | null} fold The word of the fold that hides it.
 * @property {boolean} wide
 * @property {{value: string | number, word: string | null, label: string | null, group: string | null}[]} choices
 * @property {string | number | null} usual
 * @property {number} least
 * @property {number | null} most
 */

/**
 * @type {{
 *   languages: {code: string, name: string}[],
 *   words: Record<string, Record<string, string>>,
 *   courses: {name: string, lang: string}[],
 *   forms: Record<"solve" | "explain" | "worksheet" | "section", Field[]>,
 *   topics: Record<string, {unread: string[], example: Choices}>,
 *   formats: {name: string, word: string, extension: string, reports: boolean, keys: boolean}[],
 *   uploads: string,
 * }}
 */
export const tables = await (await ask("page", {}, "en", new AbortController().signal)).json();

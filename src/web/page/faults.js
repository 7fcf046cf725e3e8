// Shows what went wrong.

import { element, made } from "./dom.js";
import { isOneFile } from "./embedded.js";
import { Refusal } from "./library.js";
import { word } from "./state.js";

/** @typedef {import("./library.js").Fault} Fault */

/** @param {Fault} fault */
export function faultBox({ message, hint, file, line, excerpt }) {
  const place = [file, line && `${word("line")} ${line}`].filter(Boolean).join(", ");
  const heading = made("p", { className: file ? "placed" : "" }, place ? `${place}: ${message}` : message);
  const box = made("div", { className: "error" }, heading);
  if (excerpt) {
    const [text, carets] = [[...excerpt[0]], excerpt[1]];
    const [start, end] = [carets.indexOf("^"), carets.length];
    const marked = made("mark", {}, text.slice(start, end).join("") || " ");
    box.append(made("pre", {}, text.slice(0, start).join(""), marked, text.slice(end).join("")));
  }
  if (hint) box.append(made("p", {}, hint));
  return box;
}

/** @param {string} text */
export const noteBox = (text) => made("div", { className: "note" }, text);

/**
 * @param {unknown} error
 * @returns {Fault[]}
 */
export function faultsOf(error) {
  if (error instanceof Refusal) return error.faults;
  return [isOneFile ? { message: word("broken"), hint: word("broken.hint") } : { message: word("offline") }];
}

/**
 * In the bar, in the place of what was there.
 * @param {Fault[]} faults
 * @param {string[]} notes
 */
export function showFaults(faults, notes = []) {
  element("errors", HTMLDivElement).replaceChildren(...faults.map(faultBox), ...notes.map(noteBox));
}

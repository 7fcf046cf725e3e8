// The request for the document that is shown.

import { withinCount } from "./edits.js";
import { state } from "./state.js";
import { tables } from "./tables.js";

/**
 * @param {import("./jobs.js").Ask} ask
 * @param {string} format
 */
export function askForDocument(ask, format) {
  if (state.view === "worksheet") {
    const sheet = { ...state.worksheet, section: state.worksheet.section.map(withinCount) };
    return ask("sheet", { sheet, key: state.key, format });
  }
  const unread = unreadKeys();
  const read = Object.entries(state[state.view]).filter(([key]) => !unread.includes(key));
  return ask(state.view, { ...Object.fromEntries(read), format });
}

/** The choices that belong to other methods than the chosen one. */
export function unreadKeys() {
  return state.view === "explain" ? tables.topics[state.explain.topic]?.unread ?? [] : [];
}

// Work that is under way. The bar tells of it, and can stop it.

import { element } from "./dom.js";
import { faultsOf, showFaults } from "./faults.js";
import { ask } from "./library.js";
import { state, word } from "./state.js";

/** @typedef {(route: string, content: Blob | object) => Promise<Response>} Ask */

/** @type {Map<string, AbortController>} */
const running = new Map();
const stop = element("stop", HTMLButtonElement);

/** @param {string} text */
export function showStatus(text) {
  element("status", HTMLSpanElement).textContent = text;
}

function showRunning() {
  stop.hidden = running.size === 0;
  showStatus(running.size === 0 ? "" : word("working"));
}

/** @param {string} name */
export function cancel(name) {
  running.get(name)?.abort();
  if (running.delete(name)) showRunning();
}

/**
 * Gives `null` if the work fails or is stopped. A newer job of the same name stops it too, so an old
 * answer is never shown last.
 * @template T
 * @param {string} name
 * @param {(ask: Ask) => Promise<T>} work
 * @param {(faults: import("./library.js").Fault[]) => void} tell
 * @returns {Promise<T | null>}
 */
export async function job(name, work, tell = showFaults) {
  cancel(name);
  const controller = new AbortController();
  const { signal } = controller;
  running.set(name, controller);
  showRunning();
  try {
    const outcome = await work((route, content) => ask(route, content, state.lang, signal));
    return signal.aborted ? null : outcome;
  } catch (error) {
    if (!signal.aborted) tell(faultsOf(error));
    return null;
  } finally {
    if (!signal.aborted) {
      running.delete(name);
      showRunning();
    }
  }
}

stop.addEventListener("click", () => {
  for (const name of [...running.keys()]) cancel(name);
  showStatus(word("stopped"));
});

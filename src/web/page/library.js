// Asks the library, whether it is on a server or inside this file.

import { isOneFile } from "./embedded.js";
import { askEngine } from "./engine.js";

/**
 * @typedef {object} Fault
 * @property {string} message
 * @property {string} [hint]
 * @property {string | null} [file]
 * @property {number | null} [line]
 * @property {[string, string] | null} [excerpt] The text, and the carets under it.
 */

export class Refusal extends Error {
  /**
   * @param {Fault[]} faults
   * @param {number} [status] As in HTTP.
   */
  constructor(faults, status) {
    super(faults[0].message);
    this.status = status;
    this.faults = faults;
  }
}

/**
 * Throws a `Refusal` if the library gives one.
 * @param {string} route
 * @param {Blob | object} content A file, or else what is sent as JSON.
 * @param {string} language
 * @param {AbortSignal} signal
 */
export async function ask(route, content, language, signal) {
  const file = content instanceof File ? content.name : "";
  const blob = content instanceof Blob ? content : new Blob([JSON.stringify(content)]);
  const query = new URLSearchParams({ lang: language, file });
  const response = isOneFile
    ? await askEngine({ route, language, file, body: await blob.arrayBuffer() }, signal)
    : await fetch(`/api/${route}?${query}`, { method: "POST", body: blob, signal });
  if (!response.ok) throw new Refusal((await response.json()).errors, response.status);
  return response;
}

// The files that rootsheet.html carries inside itself, each compressed and in base 64.

/** Whether this is that file, and not the page of a server. */
export const isOneFile = document.querySelector("script[data-file]") !== null;

/**
 * @param {string} name
 * @returns {Promise<ArrayBuffer>}
 */
export function embedded(name) {
  const text = atob(document.querySelector(`script[data-file="${name}"]`)?.textContent ?? "");
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

// One thread of rootsheet.html. scripts/release puts the library's bindings before this text.

/** @type {any} */
// @ts-expect-error The bindings declare it.
const library = wasm_bindgen;

self.onmessage = async ({ data: { module, call } }) => {
  try {
    await library({ module_or_path: module });
    const reply = library.answer(call.route, call.language, call.file, new Uint8Array(call.body));
    self.postMessage({ status: reply.status, mediaType: reply.media_type, notes: reply.notes, body: reply.body });
    reply.free();
  } catch (error) {
    self.postMessage({ failure: String(error) });
  }
};

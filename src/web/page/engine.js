// Runs the library, compiled to WebAssembly, on other threads. A thread is stopped by ending it.

import { embedded } from "./embedded.js";

/** @typedef {{route: string, language: string, file: string, body: ArrayBuffer}} Call */

/** @type {Promise<{module: WebAssembly.Module, script: string}> | undefined} */
let prepared;
/** @type {Worker | undefined} */
let idle;

async function prepare() {
  const [library, script] = await Promise.all([embedded("library.wasm"), embedded("worker.js")]);
  return {
    module: await WebAssembly.compile(library),
    script: URL.createObjectURL(new Blob([script], { type: "text/javascript" })),
  };
}

/**
 * Answers as the server would.
 * @param {Call} call
 * @param {AbortSignal} signal
 * @returns {Promise<Response>}
 */
export async function askEngine(call, signal) {
  const { module, script } = await (prepared ??= prepare());
  signal.throwIfAborted();
  const worker = idle ?? new Worker(script);
  idle = undefined;
  return new Promise((resolve, reject) => {
    /** @param {unknown} reason */
    const end = (reason) => {
      worker.terminate();
      reject(reason);
    };
    const stop = () => end(signal.reason);
    signal.addEventListener("abort", stop);
    worker.onerror = end;
    worker.onmessage = ({ data }) => {
      // After a failure the library's memory cannot be trusted, so its thread is not used again.
      if (data.failure) return end(new Error(data.failure));
      signal.removeEventListener("abort", stop);
      idle?.terminate();
      idle = worker;
      const headers = { "Content-Type": data.mediaType, "Rootsheet-Notes": data.notes };
      resolve(new Response(data.body, { status: data.status, headers }));
    };
    worker.postMessage({ module, call });
  });
}

// The buttons that hand over the document.

import { button, element, made } from "./dom.js";
import { showFaults } from "./faults.js";
import { job, showStatus } from "./jobs.js";
import { fontsLoaded } from "./preview.js";
import { askForDocument } from "./request.js";
import { state, word } from "./state.js";
import { tables } from "./tables.js";

const URL_LIFE_MS = 60_000;

/**
 * Asks for the document, and tells of anything that it lacks, such as a question that Moodle cannot mark.
 * @param {import("./jobs.js").Ask} ask
 * @param {string} format
 */
async function withNotesShown(ask, format) {
  const response = await askForDocument(ask, format);
  const notes = response.headers.get("Rootsheet-Notes");
  if (notes) showFaults([], JSON.parse(notes));
  return response;
}

/**
 * @param {string} label
 * @param {string} format
 * @param {string} file
 */
function downloadButton(label, format, file) {
  const download = async () => {
    const content = await job(file, async (ask) => (await withNotesShown(ask, format)).blob());
    if (!content) return;
    // With a type of its own, a browser might add .txt to the name.
    const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
    made("a", { href, download: file }).click();
    setTimeout(() => URL.revokeObjectURL(href), URL_LIFE_MS);
  };
  return button(label, download, { name: file, title: `${word("download")}: ${file}` });
}

async function copyFragment() {
  const fragment = await job("copy", async (ask) => (await withNotesShown(ask, "fragment")).text());
  if (fragment === null) return;
  const box = element("fragment", HTMLTextAreaElement);
  box.value = fragment;
  try {
    await navigator.clipboard.writeText(fragment);
    showStatus(word("copied"));
  } catch {
    // Away from localhost, a page without HTTPS has no clipboard.
    box.hidden = false;
    box.select();
    showStatus(word("copy-by-hand"));
  }
}

/** @param {boolean} isReady Whether the preview shows what the form describes. */
export function showDownloads(isReady) {
  const isSheet = state.view === "worksheet";
  const documents = tables.formats.filter(({ reports }) => reports || isSheet).map(({ name, word: label, extension, keys }) => {
    const stem = !isSheet ? "report" : state.key && keys ? "worksheet-key" : "worksheet";
    return downloadButton(word(label), name, `${stem}.${extension}`);
  });
  const others = isSheet
    ? [downloadButton(word("save-sheet"), "toml", "worksheet.toml")]
    : [button(word("fragment"), copyFragment, { name: "copy" }), downloadButton(word("preamble"), "preamble", "rootsheet-preamble.tex")];
  const label = tables.formats.some(({ name }) => name === "pdf") ? word("print") : word("print-pdf");
  const buttons = [button(label, () => fontsLoaded.then(print), { name: "print", className: "primary" }), ...documents, ...others];
  // A sheet that cannot be made yet can still be saved.
  for (const own of buttons) own.disabled = !isReady && own.name !== "worksheet.toml";
  element("downloads", HTMLDivElement).replaceChildren(...buttons);
  element("fragment", HTMLTextAreaElement).hidden = true;
}

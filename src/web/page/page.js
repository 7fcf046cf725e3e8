// Starts the page, and shows each change: first in the form, and then in the preview.

import { bookmarked } from "./bookmark.js";
import { element, made } from "./dom.js";
import { showDownloads } from "./downloads.js";
import { showFaults } from "./faults.js";
import { disableIdle, showForm } from "./form.js";
import { cancel, job } from "./jobs.js";
import { setLanguage } from "./language.js";
import { markStale, showPreview } from "./preview.js";
import { askForDocument } from "./request.js";
import { sourceFile } from "./sheet-file.js";
import { VIEWS, change, onChange, restore, state, stateInAddress, word } from "./state.js";
import { tables } from "./tables.js";

const TYPING_PAUSE_MS = 250;

const language = element("lang", HTMLSelectElement);
let typingTimer = 0;

/** The buttons that choose what is shown, each with the part of the state that it stands for. */
const switches = Object.entries({
  ...Object.fromEntries(VIEWS.map((view) => [`view-${view}`, { view }])),
  "show-sheet": { key: false },
  "show-key": { key: true },
}).map(([id, part]) => ({ button: element(id, HTMLButtonElement), part }));

function showFrame() {
  document.documentElement.lang = language.value = state.lang;
  for (const node of document.querySelectorAll("[data-word]")) node.textContent = word(node.getAttribute("data-word") ?? "");
  element("preview", HTMLIFrameElement).title = word("preview");
  element("sides", HTMLDivElement).hidden = state.view !== "worksheet";
  for (const { button, part } of switches) {
    button.ariaPressed = String(Object.entries(part).every(([key, value]) => Reflect.get(state, key) === value));
  }
  element("app", HTMLDivElement).hidden = false;
}

/** @param {import("./library.js").Fault[]} faults */
function showRefusal(faults) {
  showFaults(faults.map((fault) => ({ ...fault, file: sourceFile() })));
  // Any control may be the one that mends it.
  disableIdle([]);
}

async function updatePreview() {
  const preview = await job("preview", async (ask) => (await askForDocument(ask, "preview")).json(), showRefusal);
  if (!preview) return;
  showPreview(preview.html, preview.origins);
  if (preview.notes.length > 0) showFaults([], preview.notes);
  disableIdle(preview.idle);
  showDownloads(true);
}

async function readAddress() {
  const read = location.hash === "" ? await bookmarked(new URLSearchParams(location.search)) : stateInAddress();
  restore(read ?? state);
  if (!read) showFaults([{ message: word("bad-address"), hint: word("bad-address.hint") }]);
}

onChange((isTyping) => {
  cancel("preview");
  showFaults([]);
  markStale();
  showDownloads(false);
  if (!isTyping) {
    showFrame();
    showForm();
  }
  clearTimeout(typingTimer);
  typingTimer = setTimeout(updatePreview, isTyping ? TYPING_PAUSE_MS : 0);
});
for (const { button, part } of switches) button.addEventListener("click", () => change(() => Object.assign(state, part)));
language.append(...tables.languages.map(({ code, name }) => made("option", { value: code, lang: code }, name)));
language.addEventListener("change", () => change(() => {
  state.lang = language.value;
  for (const view of VIEWS) setLanguage(state[view], state.lang);
}));
addEventListener("popstate", readAddress);

await readAddress();

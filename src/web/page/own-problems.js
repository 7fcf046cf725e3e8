// The dialog for a teacher's own problems. It shows how they were understood before they are used.

import { button, element, made, uploadButton } from "./dom.js";
import { faultBox, noteBox } from "./faults.js";
import { cancel, job } from "./jobs.js";
import { word } from "./state.js";
import { tables } from "./tables.js";

/**
 * @typedef {object} Reading
 * @property {{line: string, label: string | null, math: string}[]} problems `math` is the library's MathML.
 * @property {import("./library.js").Fault[]} errors
 * @property {string[]} notes
 */

/**
 * @typedef {object} Purpose
 * @property {string} title
 * @property {string} [replacing] The line of the one problem that is replaced.
 * @property {{name: string, label: string, use: (lines: string[]) => void}[]} actions
 */

const TYPING_PAUSE_MS = 250;

const dialog = element("own", HTMLDialogElement);
const typed = element("problems", HTMLTextAreaElement);
/** @type {Purpose} */
let purpose;
let typingTimer = 0;

/** @param {Reading["problems"][number]} problem */
function listed({ label, math }) {
  return made("li", {}, ...label ? [made("small", {}, label)] : [], made("span", { innerHTML: math }));
}

/** @param {Partial<Reading>} reading */
function show({ problems = [], errors = [], notes = [] }) {
  const isTooMany = purpose.replacing !== undefined && problems.length > 1;
  const faults = isTooMany ? [{ message: word("only-one") }, ...errors] : errors;
  const list = problems.length > 0 ? [made("h3", {}, word("understood")), made("ol", {}, ...problems.map(listed))] : [];
  element("understood", HTMLDivElement).replaceChildren(...faults.map(faultBox), ...list, ...notes.map(noteBox));

  const actions = purpose.actions.map(({ name, label, use }) => button(label, () => {
    dialog.close();
    use(problems.map(({ line }) => line));
  }, { name, className: "primary", disabled: problems.length === 0 || isTooMany }));
  element("own-actions", HTMLDivElement).replaceChildren(...actions, button(word("cancel"), () => dialog.close(), { name: "cancel" }));
}

/** @param {Blob} content */
async function read(content) {
  const reading = await job("own", async (ask) => (await ask("read/problems", content)).json(), (errors) => show({ errors }));
  if (reading) show(reading);
}

function readTyped() {
  if (typed.value.trim() !== "") read(new Blob([typed.value]));
}

/** @param {Purpose} wanted */
export function askForProblems(wanted) {
  purpose = wanted;
  const isOne = purpose.replacing !== undefined;
  element("own-title", HTMLHeadingElement).textContent = purpose.title;
  element("own-prompt", HTMLSpanElement).textContent = isOne ? word("own-one") : word("own");
  const upload = uploadButton(word("upload"), { id: "upload", accept: tables.uploads }, ([file]) => read(file));
  element("own-upload", HTMLDivElement).replaceChildren(...isOne ? [] : upload);
  Object.assign(typed, { value: purpose.replacing ?? "", rows: isOne ? 2 : 5 });
  show({});
  dialog.showModal();
  typed.select();
  readTyped();
}

typed.addEventListener("input", () => {
  // What is on show is no longer what was typed, so it must not be used.
  cancel("own");
  for (const action of dialog.querySelectorAll("button.primary")) action.toggleAttribute("disabled", true);
  if (typed.value.trim() === "") show({});
  clearTimeout(typingTimer);
  typingTimer = setTimeout(readTyped, TYPING_PAUSE_MS);
});

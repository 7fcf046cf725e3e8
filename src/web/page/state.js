// All that was chosen. The address holds it, so a bookmark brings it back and Back undoes a change.

import { knownTag, pageLanguage, proposedCourse } from "./language.js";
import { tables } from "./tables.js";

/** @typedef {import("./tables.js").Choices} Choices */

export const VIEWS = /** @type {const} */ (["worksheet", "solve", "explain"]);

/**
 * @typedef {object} State
 * @property {string} lang The language of the page.
 * @property {typeof VIEWS[number]} view
 * @property {boolean} key Whether the key is shown in the place of the sheet.
 * @property {Choices} worksheet A sheet file.
 * @property {Choices} solve
 * @property {Choices} explain
 */

export const newSeed = () => Math.floor(Math.random() * 1e9);

/**
 * @param {string} tag
 * @returns {State}
 */
export function freshState(tag) {
  const course = proposedCourse(tag);
  const [topic, { example }] = Object.entries(tables.topics)[0];
  return {
    lang: pageLanguage(tag),
    view: "worksheet",
    key: false,
    worksheet: { course, seed: newSeed(), section: [{}] },
    solve: { course, polynomial: "6x^4 - 7x^3 - 37x^2 + 8x + 12" },
    explain: { course, topic, ...example },
  };
}

export let state = freshState(knownTag(navigator.languages));
/** The field that the last change was typed into. A run of typing is one step of the history. */
let lastTyped = "";
/** @type {(isTyping: boolean) => void} */
let listener = () => {};

/** @param {string} key */
export const word = (key) => tables.words[state.lang][key] ?? key;

/** @param {typeof listener} show */
export function onChange(show) {
  listener = show;
}

const address = () => `${location.href.split(/[?#]/)[0]}#${encodeURIComponent(JSON.stringify(state))}`;

const RETRY_MS = 1000;
let retry = 0;

/**
 * WebKit throws after 100 changes of the address in a short time. The form must go on working, so
 * the address catches up later.
 * @param {boolean} isNewStep
 */
function writeAddress(isNewStep) {
  clearTimeout(retry);
  try {
    if (isNewStep) history.pushState(null, "", address());
    else history.replaceState(null, "", address());
  } catch {
    retry = setTimeout(() => writeAddress(isNewStep), RETRY_MS);
  }
}

/**
 * @param {() => void} edit
 * @param {string} typedInto
 */
export function change(edit, typedInto = "") {
  edit();
  if (address() !== location.href) writeAddress(typedInto === "" || typedInto !== lastTyped);
  lastTyped = typedInto;
  listener(typedInto !== "");
}

/**
 * Shows a state without making a step of the history.
 * @param {State} restored
 */
export function restore(restored) {
  state = restored;
  lastTyped = "";
  writeAddress(false);
  listener(false);
}

/**
 * `null` if the address was cut short or changed. The library checks the choices themselves.
 * @returns {State | null}
 */
export function stateInAddress() {
  /** @param {unknown} value */
  const isTable = (value) => typeof value === "object" && value !== null;
  try {
    const read = JSON.parse(decodeURIComponent(location.hash.slice(1)));
    const isWhole = Object.hasOwn(tables.words, read.lang) && VIEWS.includes(read.view)
      && VIEWS.every((view) => isTable(read[view])) && read.worksheet.section.every(isTable);
    return isWhole ? read : null;
  } catch {
    return null;
  }
}

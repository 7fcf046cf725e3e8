// The form of the view that is shown, built from the library's tables.

import { control } from "./controls.js";
import { button, element, made, uploadButton } from "./dom.js";
import { addOwn, drawnCount, useOnly } from "./edits.js";
import { setLanguage } from "./language.js";
import { askForProblems } from "./own-problems.js";
import { unreadKeys } from "./request.js";
import { openNames, openSheet } from "./sheet-file.js";
import { VIEWS, change, newSeed, state, word } from "./state.js";
import { tables } from "./tables.js";

/** @typedef {import("./tables.js").Choices} Choices */
/** @typedef {import("./tables.js").Field} Field */

const EXAMPLES = ["x³ − 7x + 6", "2x³ = x² + 1", "x⁴ + 3x − 2", "x³ + 4 ≥ x² + 4x", "4, −2, −8, 4"];

const form = element("form", HTMLFormElement);
/** The names of the folds that are open. They stay so when the form is built again. */
const openFolds = new Set();
/** What the last preview found, which holds until the next one unless the form has become another. */
let idle = { formName: "", names: /** @type {string[]} */ ([]) };

const formName = () => `${state.view} ${state.explain.topic}`;

/**
 * A course brings its language. The other views follow, unless they have a course of their own.
 * @param {string | undefined} course
 */
function setCourse(course) {
  const earlier = state[state.view].course;
  for (const view of VIEWS.filter((view) => state[view].course === earlier)) {
    state[view].course = course;
    if (course === undefined) setLanguage(state[view], state.lang);
    else delete state[view].lang;
  }
}

/**
 * @param {Choices} choices
 * @param {string} key
 * @param {any} value
 */
function set(choices, key, value) {
  if (key === "course") return setCourse(value || undefined);
  if (value === undefined || value === "") delete choices[key];
  else choices[key] = value;
  // Without a seed, every download would have other problems.
  if (key === "seed") choices.seed ??= 0;
  if (key === "topic") {
    const operands = Object.values(tables.topics).flatMap(({ example }) => Object.keys(example));
    for (const operand of operands) delete choices[operand];
    Object.assign(choices, tables.topics[value].example);
  }
}

/**
 * The usual fields, and then a fold for each group of rare ones.
 * @param {Field[]} fields
 * @param {Choices} choices
 * @param {string} prefix Makes the names of a section's controls its own.
 */
function controls(fields, choices, prefix = "") {
  const controlsOf = (/** @type {Field} */ field) => {
    const name = prefix + field.key;
    const own = control(field, name, choices[field.key], (value, isTyping) => {
      change(() => set(choices, field.key, value), isTyping ? name : "");
    });
    if (field.key !== "students") return [own];
    return [own, made("div", { className: "actions wide" }, ...uploadButton(word("upload-names"), { id: "upload-names" }, openNames))];
  };
  const group = (/** @type {string | null} */ fold) =>
    made("div", { className: "fields" }, ...fields.filter((field) => field.fold === fold).flatMap(controlsOf));
  const folded = (/** @type {string} */ fold) => {
    const id = prefix + fold;
    const details = made("details", { id, open: openFolds.has(id) }, made("summary", {}, word(fold)), group(fold));
    details.addEventListener("toggle", () => details.open ? openFolds.add(id) : openFolds.delete(id));
    return details;
  };
  return { usual: group(null), folds: [...new Set(fields.flatMap(({ fold }) => fold ?? []))].map(folded) };
}

/**
 * @param {Choices} section
 * @param {number} index
 */
function sectionCard(section, index) {
  const [sections, prefix] = [state.worksheet.section, `section-${index + 1}-`];
  const { usual, folds } = controls(tables.forms.section, section, prefix);
  usual.querySelector(`[name="${prefix}count"]`)?.setAttribute("placeholder", drawnCount(section));
  const addProblems = () => askForProblems({
    title: word("own-title"),
    actions: [
      { name: "add", label: word("own-add"), use: (lines) => change(() => addOwn(section, lines)) },
      { name: "only", label: word("own-only"), use: (lines) => change(() => useOnly(section, lines)) },
    ],
  });
  const actions = made("div", { className: "actions" }, button(`${word("own-title")}…`, addProblems, { name: `${prefix}own` }));
  const card = made("section", { className: "section" }, usual, actions, ...folds);
  if (sections.length > 1) {
    card.prepend(made("h2", {}, `${word("section")} ${index + 1}`));
    actions.append(button(word("remove-section"), () => change(() => sections.splice(index, 1)), { name: `${prefix}remove` }));
  }
  return card;
}

function sheetParts() {
  const sheet = state.worksheet;
  const addSection = () => change(() => sheet.section.push({ count: 2 }));
  const drawAgain = () => change(() => set(sheet, "seed", newSeed()));
  const actions = made("div", { className: "actions" },
    button(word("add-section"), addSection, { name: "add-section" }),
    button(word("draw"), drawAgain, { name: "draw" }),
    ...uploadButton(word("open-sheet"), { id: "open-sheet", multiple: true }, openSheet));
  return [...sheet.section.map(sectionCard), actions];
}

function examples() {
  const example = (/** @type {string} */ text) => button(text, () => change(() => set(state.solve, "polynomial", text)), { name: text });
  return made("fieldset", { className: "examples" }, made("legend", {}, word("examples")), ...EXAMPLES.map(example));
}

/**
 * Disables the controls that would do nothing, and enables the others.
 * @param {string[]} names
 */
export function disableIdle(names) {
  idle = { formName: formName(), names };
  for (const named of form.querySelectorAll("[name]")) {
    const isIdle = names.includes(named.getAttribute("name") ?? "");
    named.toggleAttribute("disabled", isIdle && named !== document.activeElement);
  }
}

export function showForm() {
  const focused = document.activeElement?.getAttribute("name");
  const fields = tables.forms[state.view].filter(({ key }) => !unreadKeys().includes(key));
  const { usual, folds } = controls(fields, state[state.view]);
  const own = { worksheet: sheetParts, solve: () => [examples()], explain: () => [] }[state.view]();
  form.replaceChildren(usual, ...own, ...folds);
  disableIdle(idle.formName === formName() ? idle.names : []);
  const again = focused && form.elements.namedItem(focused);
  if (again instanceof HTMLElement) again.focus({ preventScroll: true });
}

form.addEventListener("submit", (event) => event.preventDefault());

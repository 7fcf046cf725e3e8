// The buttons beside each problem of the sheet that is shown.

import { button, made } from "./dom.js";
import { move, redraw, remove, replace } from "./edits.js";
import { askForProblems } from "./own-problems.js";
import { change, state, word } from "./state.js";

/**
 * A problem of the sheet, and where the sheet file has it.
 * @typedef {{section: number, problem: number, drawn: boolean, line: string}} Origin
 */

const STYLE = `
  .tools { float: right; display: flex; gap: 2px; margin: -.3rem 0 0 .5rem; }
  .tools button { width: 2rem; height: 2rem; padding: 0; font: 1rem system-ui, sans-serif;
    color: #1f4e79; background: #f3f1ec; border: 1px solid #b9bec6; border-radius: 5px; cursor: pointer; }
  .tools button:disabled { opacity: .3; cursor: default; }
  .pair .tools, .columns .tools { float: none; justify-content: end; }
  @media (max-width: 36rem) { .tools { float: none; justify-content: end; } .tools button { width: 2.5rem; height: 2.3rem; } }`;

/** The button that should have the focus when the changed sheet is shown. */
let pressed = "";

/**
 * @param {Origin[]} origins
 * @param {number} number
 * @param {number} version
 */
function tools(origins, number, version) {
  const { section: sectionNumber, problem, drawn, line } = origins[number - 1];
  const section = state.worksheet.section[sectionNumber - 1];
  const shown = origins.filter((other) => other.section === sectionNumber).map((other) => other.problem);
  const askForOwn = () => askForProblems({
    title: `${word("replace")} (${number})`,
    replacing: line,
    actions: [{ name: "replace", label: word("own-use"), use: ([own]) => change(() => replace(section, problem, own)) }],
  });
  const edit = (/** @type {() => void} */ how) => () => change(how);
  const actions = [
    { name: "redraw", sign: "↻", label: word("redraw"), can: drawn, act: edit(() => redraw(section, problem)) },
    { name: "replace", sign: "✎", label: word("replace"), can: true, act: askForOwn },
    { name: "up", sign: "↑", label: word("move-up"), can: shown[0] !== problem, act: edit(() => move(section, shown, problem, -1)) },
    { name: "down", sign: "↓", label: word("move-down"), can: shown.at(-1) !== problem, act: edit(() => move(section, shown, problem, 1)) },
    { name: "remove", sign: "✕", label: word("remove"), can: origins.length > 1, act: edit(() => remove(section, problem)) },
  ];
  return made("div", { className: "tools" }, ...actions.map(({ name, sign, label, can, act }) => {
    const id = `${name}-${version}-${sectionNumber}-${problem}`;
    const press = () => {
      pressed = id;
      act();
    };
    return button(sign, press, { id, name: `${name}-${number}`, title: label, ariaLabel: `${label} (${number})`, disabled: !can });
  }));
}

/**
 * @param {Document} page
 * @param {Origin[]} origins In the order of the sheet.
 */
export function addTools(page, origins) {
  page.head.append(made("style", {}, STYLE));
  page.querySelectorAll(".sheet").forEach((sheet, version) => {
    sheet.querySelectorAll(".problem > .number").forEach((number, index) => number.before(tools(origins, index + 1, version)));
  });
  page.getElementById(pressed)?.focus({ preventScroll: true });
  pressed = "";
}

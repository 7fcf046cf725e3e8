// A control for each kind of field in the library's tables.

import { button, made } from "./dom.js";
import { showFaults } from "./faults.js";
import { word } from "./state.js";

/** @typedef {import("./tables.js").Field} Field */
/** @typedef {(value: unknown, isTyping: boolean) => void} Take Gets `undefined` for an empty control. */

/**
 * A value that is not on offer, as a sheet file may have, is kept as one more option.
 * @param {Field} field
 * @param {unknown} value
 * @param {string | null} blank The label of the option for no value, if there is one.
 * @param {Take} take
 */
function menu(field, value, blank, take) {
  const select = made("select", {});
  /** @type {unknown[]} */
  const values = [];
  /** @type {HTMLSelectElement | HTMLOptGroupElement} */
  let parent = select;
  const offer = (/** @type {unknown} */ offered, /** @type {string} */ label) => {
    values.push(offered);
    parent.append(made("option", { value: String(offered ?? ""), selected: offered === value }, label));
  };
  if (blank !== null) offer(undefined, blank);
  if (value !== undefined && field.choices.every((choice) => choice.value !== value)) {
    offer(value, typeof value === "object" ? word("from-file") : String(value));
  }
  field.choices.forEach((choice, index) => {
    if (choice.group && choice.group !== field.choices[index - 1]?.group) {
      parent = select.appendChild(made("optgroup", { label: word(choice.group) }));
    }
    offer(choice.value, choice.label ?? word(choice.word ?? ""));
  });
  select.addEventListener("change", () => take(values[select.selectedIndex], false));
  return select;
}

/**
 * @param {Field} field
 * @param {any} value
 * @param {Take} take
 */
function numberBox({ word: label, least, most, usual }, value, take) {
  const limits = { min: String(least), max: String(most ?? "") };
  const box = made("input", { type: "number", value: value ?? "", placeholder: String(usual ?? ""), ...limits });
  box.addEventListener("input", () => {
    if (!box.validity.valid) {
      const range = most === null ? `≥ ${least}` : `${least}–${most}`;
      showFaults([{ message: `${word(label)}: ${word("whole-number")} (${range})` }]);
    } else if (box.value === "") {
      take(undefined, true);
    } else {
      // A long seed would lose digits as a number.
      take(Number.isSafeInteger(box.valueAsNumber) ? box.valueAsNumber : box.value, true);
    }
  });
  return box;
}

/**
 * @param {Field} field
 * @param {any} value
 * @param {Take} take
 */
function singleControl(field, value, take) {
  const typed = { autocomplete: /** @type {const} */ ("off"), autocapitalize: "off", spellcheck: false };
  switch (field.kind) {
    case "choice":
      return menu(field, value ?? field.usual ?? undefined, field.usual === null ? word("usual") : null, take);
    case "number":
      return numberBox(field, value, take);
    case "flag": {
      const box = made("input", { type: "checkbox", checked: value === true });
      box.addEventListener("change", () => take(box.checked || undefined, false));
      return box;
    }
    case "lines": {
      const box = made("textarea", { rows: 3, value: [value ?? []].flat().join("\n"), ...typed });
      box.addEventListener("input", () => {
        const lines = box.value.split("\n").map((line) => line.trim()).filter(Boolean);
        take(lines.length > 0 ? lines : undefined, true);
      });
      return box;
    }
    default: {
      const box = made("input", { value: value ?? "", ...field.kind === "formula" && { className: "formula", ...typed } });
      box.addEventListener("input", () => take(box.value.trim() === "" ? undefined : box.value, true));
      return box;
    }
  }
}

/**
 * A row for each task, with a menu for each of its parts. The last row adds a task.
 * @param {Field} field
 * @param {string} name
 * @param {string[]} tasks
 * @param {Take} take
 */
function taskList(field, name, tasks, take) {
  const rows = [...tasks.map((task) => task.split("+").map((part) => part.trim())), [undefined]];
  const changed = () => take(rows.map((parts) => parts.filter(Boolean).join("+")).filter(Boolean), false);
  const row = (/** @type {(string | undefined)[]} */ parts, /** @type {number} */ rowIndex) => {
    const isNew = rowIndex === tasks.length;
    const adding = tasks.length === 0 ? word("usual-task") : word("add-task");
    const menus = parts.map((part, index) => {
      const select = menu(field, part, isNew ? adding : word("remove-task"), (chosen) => {
        parts[index] = chosen === undefined ? undefined : String(chosen);
        changed();
      });
      return Object.assign(select, { name: `${name}.${rowIndex}.${index}`, ariaLabel: word(field.word) });
    });
    const addPart = () => {
      parts.push(parts.includes("solve") ? "factor" : "solve");
      changed();
    };
    const extra = isNew ? [] : [button(word("add-part"), addPart, { name: `${name}.${rowIndex}.part` })];
    return made("div", { className: "task" }, ...menus, ...extra);
  };
  return made("fieldset", { className: "wide", name }, made("legend", {}, word(field.word)), ...rows.map(row));
}

/**
 * The control with its label.
 * @param {Field} field
 * @param {string} name
 * @param {any} value
 * @param {Take} take
 */
export function control(field, name, value, take) {
  if (field.kind === "tasks") return taskList(field, name, value ?? [], take);
  const own = Object.assign(singleControl(field, value, take), { name });
  const label = made("span", {}, word(field.word));
  if (field.kind === "flag") return made("label", { className: "flag wide" }, own, label);
  return made("label", { className: field.wide ? "wide" : "" }, label, own);
}

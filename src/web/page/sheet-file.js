// Opens a sheet file. A page can read only the files that it is given, so those that the sheet file
// names must be chosen with it. What they hold goes into the sheet itself.

import { showFaults } from "./faults.js";
import { job } from "./jobs.js";
import { Refusal } from "./library.js";
import { change, newSeed, state, word } from "./state.js";

/** @typedef {import("./tables.js").Choices} Choices */
/** @typedef {import("./jobs.js").Ask} Ask */

let lastOpened = { name: "", address: "" };

/** The name of the file that the sheet was opened from, as long as nothing has been changed. */
export const sourceFile = () => lastOpened.address === location.href ? lastOpened.name : null;

/**
 * Of several TOML files, the others may be a course or lists of problems.
 * @param {Ask} ask
 * @param {File[]} files
 * @returns {Promise<{sheet: Choices, named: string[], name: string}>}
 */
async function findSheet(ask, files) {
  const tomlFiles = files.filter(({ name }) => /\.toml$/i.test(name));
  const [found, refusals] = [/** @type {any[]} */ ([]), /** @type {unknown[]} */ ([])];
  for (const file of tomlFiles.length > 0 ? tomlFiles : files.slice(0, 1)) {
    try {
      found.push({ ...await (await ask("read/sheet", file)).json(), name: file.name });
    } catch (error) {
      refusals.push(error);
    }
  }
  if (found.length === 0) throw refusals[0];
  return found.find(({ named }) => named.length > 0) ?? found[0];
}

/**
 * @param {Ask} ask
 * @param {File[]} files
 */
async function readWhole(ask, files) {
  const { sheet, named, name } = await findSheet(ask, files);
  /** @param {string} path */
  const given = (path) => files.find((file) => file.name.normalize() === path.split(/[\\/]/).pop()?.normalize());
  const missing = named.filter((path) => !given(path));
  if (missing.length > 0) {
    throw new Refusal(missing.map((file) => ({ file, message: word("other-file"), hint: word("other-file.hint") })));
  }
  /** @type {string[]} */
  const notes = [];
  const read = async (/** @type {string} */ route, /** @type {string} */ path) => {
    const content = await (await ask(route, given(path) ?? new Blob())).json();
    if (content.errors?.length > 0) throw new Refusal(content.errors);
    notes.push(...content.notes ?? []);
    return content;
  };
  if (named.includes(sheet.course)) sheet.course = (await read("read/course", sheet.course)).course;
  if (sheet.names) sheet.students = (await read("read/names", sheet.names)).names;
  delete sheet.names;
  for (const section of sheet.section) {
    for (const path of section.files ?? []) {
      const { problems } = await read("read/problems", path);
      section.problems = [...section.problems ?? [], ...problems.map((/** @type {{line: string}} */ { line }) => line)];
    }
    delete section.files;
  }
  return { sheet, notes, name };
}

/** @param {File[]} files */
export async function openSheet(files) {
  const opened = await job("open", (ask) => readWhole(ask, files));
  if (!opened) return;
  change(() => {
    state.worksheet = { seed: newSeed(), ...opened.sheet };
  });
  lastOpened = { name: opened.name, address: location.href };
  showFaults([], opened.notes);
}

/** @param {File[]} files */
export async function openNames([file]) {
  const read = await job("open", async (ask) => (await ask("read/names", file)).json());
  if (!read) return;
  change(() => {
    state.worksheet.students = read.names;
  });
  showFaults([], read.notes);
}

// Changes to a section of a sheet file. Its problems are counted from 1 as the file lists them, the
// teacher's own first, and keep that number wherever they are moved.

import { tables } from "./tables.js";

/** @typedef {import("./tables.js").Choices} Section */

/**
 * @param {Section} section
 * @param {number} problem
 */
export function redraw(section, problem) {
  delete section.replace?.[problem];
  section.redraw = { ...section.redraw, [problem]: (section.redraw?.[problem] ?? 0) + 1 };
}

/**
 * @param {Section} section
 * @param {number} problem
 * @param {string} line
 */
export function replace(section, problem, line) {
  section.replace = { ...section.replace, [problem]: line };
}

/**
 * @param {Section} section
 * @param {number[]} shown Its problems, in the order of the sheet.
 * @param {number} problem
 * @param {-1 | 1} step
 */
export function move(section, shown, problem, step) {
  const [order, place] = [[...shown], shown.indexOf(problem)];
  [order[place], order[place + step]] = [order[place + step], order[place]];
  section.order = order;
}

/**
 * @param {Section} section
 * @param {number} problem
 */
export function remove(section, problem) {
  section.remove = [...section.remove ?? [], problem];
}

/**
 * @param {Section} section
 * @param {(problem: number) => number | null} renumber Gives `null` for a problem that is gone.
 */
function renumberEdits(section, renumber) {
  for (const key of ["order", "remove"].filter((key) => section[key])) {
    section[key] = section[key].map(renumber).filter(Boolean);
  }
  for (const key of ["redraw", "replace"].filter((key) => section[key])) {
    const entries = Object.entries(section[key]).map(([problem, edit]) => [renumber(Number(problem)), edit]);
    section[key] = Object.fromEntries(entries.filter(([problem]) => problem));
  }
}

/** @param {Section} section */
const ownCount = (section) => (section.problems?.length ?? 0) + (section.problem?.length ?? 0);

/** @param {Section} section */
export function drawnCount(section) {
  const usual = tables.forms.section.find(({ key }) => key === "count")?.usual;
  return section.count ?? (ownCount(section) > 0 ? 0 : usual);
}

/**
 * A copy without the changes to problems that a lower count has taken away. The page itself keeps
 * those, since on the way to typing 12 the count is 1.
 * @param {Section} section
 */
export function withinCount(section) {
  const copy = { ...section };
  renumberEdits(copy, (problem) => problem <= ownCount(section) + drawnCount(section) ? problem : null);
  return copy;
}

/**
 * @param {Section} section
 * @param {string[]} lines
 */
export function addOwn(section, lines) {
  const earlier = section.problems ?? [];
  renumberEdits(section, (problem) => problem > earlier.length ? problem + lines.length : problem);
  Object.assign(section, { problems: [...earlier, ...lines], count: drawnCount(section) });
}

/**
 * @param {Section} section
 * @param {string[]} lines
 */
export function useOnly(section, lines) {
  for (const key of ["problem", "order", "remove", "redraw", "replace"]) delete section[key];
  Object.assign(section, { problems: lines, count: 0 });
}

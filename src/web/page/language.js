// Which language and which course a teacher is likely to want.

import { tables } from "./tables.js";

/** @typedef {import("./tables.js").Choices} Choices */

/** @param {string} tag */
const bare = (tag) => tag.split("-")[0].toLowerCase();

/**
 * The first of these tags whose language the page has.
 * @param {readonly string[]} tags
 */
export function knownTag(tags) {
  return tags.find((tag) => Object.hasOwn(tables.words, bare(tag))) ?? "en";
}

/** @param {string} tag */
export const pageLanguage = (tag) => bare(knownTag([tag]));

/**
 * The course of the tag's country, or else one in its language.
 * @param {string} tag
 */
export function proposedCourse(tag) {
  const alike = tables.courses.filter(({ lang }) => bare(lang) === bare(tag));
  const own = alike.find(({ lang }) => lang.toLowerCase() === tag.toLowerCase());
  return (own ?? alike.find(({ lang }) => lang === bare(tag)) ?? alike.at(0))?.name;
}

/**
 * A course in that language has its own region's wording, so it is left to choose.
 * @param {Choices} choices
 * @param {string} language
 */
export function setLanguage(choices, language) {
  const course = tables.courses.find(({ name }) => name === choices.course);
  if (course && bare(course.lang) === language) delete choices.lang;
  else choices.lang = language;
}

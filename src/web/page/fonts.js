// The typeface of the PDFs. Many tablets have no font for mathematics of their own.

import { embedded, isOneFile } from "./embedded.js";

// Browsers refuse the files of its regular and italic faces. The font for mathematics has the same
// upright letters, and the browser slants them.
const FACES = [
  { file: "NewCMMath-Regular", families: ["New Computer Modern", "New Computer Modern Math"], weight: "normal" },
  { file: "NewCM10-Bold", families: ["New Computer Modern"], weight: "bold" },
];

/**
 * A server that was built without the PDF engine has no fonts, and the browser's own then serve.
 * @param {Document[]} pages
 */
export function addFonts(pages) {
  return Promise.allSettled(FACES.map(async ({ file, families, weight }) => {
    const bytes = await (isOneFile ? embedded(`${file}.otf`) : (await fetch(`/fonts/${file}`)).arrayBuffer());
    for (const page of pages) {
      for (const family of families) page.fonts.add(await new FontFace(family, bytes, { weight }).load());
    }
  }));
}

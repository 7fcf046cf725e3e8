// The document as it will be, on the screen and for the browser's Print.

import { element, made } from "./dom.js";
import { addFonts } from "./fonts.js";
import { addTools } from "./problem-tools.js";

const frame = element("preview", HTMLIFrameElement);
const printed = element("printed", HTMLDivElement);
const pageTitle = document.title;
/** The library's HTML, in which all that a user typed is escaped. */
let shownHtml = "";

/** The frame keeps this one document, as loading another would be a step of the history. */
async function framedDocument() {
  if (frame.contentDocument?.URL !== "about:srcdoc") {
    await new Promise((loaded) => frame.addEventListener("load", loaded, { once: true }));
  }
  if (!frame.contentDocument) throw new Error("the preview has no document");
  return frame.contentDocument;
}

const page = await framedDocument();
export const fontsLoaded = addFonts([document, page]).then(fit);

const parsed = () => new DOMParser().parseFromString(shownHtml, "text/html");

function fit() {
  if (shownHtml !== "") frame.style.height = `${page.body.offsetHeight + 8}px`;
}

/** While it is not the document that the form describes, its buttons must not be used. */
export function markStale() {
  frame.classList.add("stale");
  frame.inert = true;
}

/**
 * @param {string} html
 * @param {import("./problem-tools.js").Origin[]} origins
 */
export function showPreview(html, origins) {
  shownHtml = html;
  page.documentElement.replaceWith(parsed().documentElement);
  frame.classList.remove("stale");
  frame.inert = false;
  addTools(page, origins);
  fit();
}

// Not every browser can print a frame, so the page itself takes the document while it is printed.
addEventListener("beforeprint", () => {
  const { documentElement, head, body, title } = parsed();
  printed.lang = documentElement.lang;
  printed.replaceChildren(made("style", { media: "print" }, head.querySelector("style")?.textContent ?? ""), ...body.children);
  // A browser names the PDF by the title.
  document.title = title;
});
addEventListener("afterprint", () => {
  printed.replaceChildren();
  document.title = pageTitle;
});
addEventListener("resize", fit);

// Small helpers for elements. What a user types only ever becomes text nodes and form values.

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function element(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page has no #${id}`);
  return found;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {...(string | Node)} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function made(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

/**
 * @param {string} label
 * @param {() => unknown} onclick
 * @param {Partial<HTMLButtonElement>} properties
 */
export function button(label, onclick, properties = {}) {
  return made("button", { type: "button", onclick, ...properties }, label);
}

/**
 * A button that asks for files, with the field behind it. The browser's own would not be in the
 * page's language. If no file is chosen, nothing happens.
 * @param {string} label
 * @param {Partial<HTMLInputElement>} properties
 * @param {(files: File[]) => unknown} take
 */
export function uploadButton(label, properties, take) {
  const field = made("input", { type: "file", hidden: true, ...properties });
  field.addEventListener("change", () => {
    const files = [...field.files ?? []];
    field.value = "";
    if (files.length > 0) take(files);
  });
  return [button(label, () => field.click()), field];
}

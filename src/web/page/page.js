// @ts-check
// The address holds every choice. What a user types only ever becomes text nodes and form values.

/** @typedef {{message: string, hint: string, line?: number | null, excerpt?: [string, string] | null}} Problem */
/** @typedef {Record<string, unknown>} Choices */

const TASKS = ["solve", "roots", "factor", "candidates", "bounds", "exclusion", "test", "finish", "complete", "mistake",
  "divide", "multiply", "vieta", "descartes", "sturm", "inequality", "add", "subtract", "synthetic", "value", "multiplicity", "sign-change", "gcd", "build", "sketch", "graph", "unknowns", "remainder", "symmetric", "related"];
const TYPING_PAUSE_MS = 250;

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
function element(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page has no #${id}`);
  return found;
}

const forms = { solve: element("solve", HTMLFormElement), worksheet: element("worksheet", HTMLFormElement) };
const language = element("lang", HTMLSelectElement);
const polynomial = element("polynomial", HTMLInputElement);
const problems = element("problems", HTMLTextAreaElement);
const seed = element("seed", HTMLInputElement);
const preview = element("preview", HTMLIFrameElement);
const errors = element("errors", HTMLDivElement);
const status = element("status", HTMLParagraphElement);

/** @type {Record<string, Record<string, string>>} */
const catalogues = await (await fetch("/words.json")).json();
/** @type {"solve" | "worksheet"} */
let view = "solve";
let showsKey = false;
let previewRunning = false;
let previewWanted = false;
let typingTimer = 0;

/** @param {string} key */
const word = (key) => catalogues[language.value]?.[key] ?? key;

/**
 * @param {string} tag
 * @param {...(string | Node)} children
 */
function made(tag, ...children) {
  const node = document.createElement(tag);
  node.append(...children);
  return node;
}

function drawSeed() {
  seed.value = String(Math.floor(Math.random() * 1e9));
}

function readAddress() {
  const address = new URLSearchParams(location.search);
  const wanted = (address.get("lang") ?? navigator.language).slice(0, 2);
  language.value = wanted in catalogues ? wanted : "en";
  view = address.get("view") === "worksheet" ? "worksheet" : "solve";
  showsKey = address.has("key");
  for (const field of forms[view].elements) {
    if (!(field instanceof HTMLInputElement || field instanceof HTMLSelectElement || field instanceof HTMLTextAreaElement)) continue;
    const values = address.getAll(field.name);
    if (values.length === 0) continue;
    if (field instanceof HTMLInputElement && field.type === "checkbox") field.checked = values.includes(field.value);
    else field.value = values[0];
  }
  if (seed.value === "") drawSeed();
}

function writeAddress() {
  const address = new URLSearchParams({ view, lang: language.value });
  for (const [name, value] of new FormData(forms[view])) address.append(name, String(value));
  if (view === "worksheet" && showsKey) address.set("key", "");
  history.replaceState(null, "", `?${address}`);
}

function showChoices() {
  document.documentElement.lang = language.value;
  for (const node of document.querySelectorAll("[data-word]")) node.textContent = word(node.getAttribute("data-word") ?? "");
  preview.title = word("preview");
  for (const [name, form] of Object.entries(forms)) form.hidden = name !== view;
  element("sides", HTMLDivElement).hidden = view !== "worksheet";
  const pressed = { "view-solve": view === "solve", "view-worksheet": view !== "solve", "show-sheet": !showsKey, "show-key": showsKey };
  for (const [id, isPressed] of Object.entries(pressed)) element(id, HTMLButtonElement).setAttribute("aria-pressed", String(isPressed));
  forms[view].querySelector(".place-for-errors")?.append(errors);
}

/** @param {Problem[]} found */
function showErrors(found) {
  errors.replaceChildren(...found.map(({ message, hint, line, excerpt }) => {
    const box = made("div", made("p", line ? `${word("line")} ${line}: ${message}` : message));
    box.className = "error";
    if (excerpt) {
      const [text, carets] = [[...excerpt[0]], excerpt[1]];
      const [start, end] = [carets.indexOf("^"), carets.length];
      box.append(made("pre", text.slice(0, start).join(""), made("mark", text.slice(start, end).join("") || " "), text.slice(end).join("")));
    }
    box.append(made("p", hint));
    return box;
  }));
  for (const field of [polynomial, problems]) field.setAttribute("aria-invalid", String(found.some((problem) => problem.excerpt)));
}

/**
 * Gives the server's answer, or shows why there is none.
 * @param {string} route
 * @param {BodyInit} body
 * @returns {Promise<Blob | null>}
 */
async function post(route, body) {
  status.textContent = word("working");
  try {
    const response = await fetch(`/api/${route}?lang=${language.value}`, { method: "POST", body });
    showErrors(response.ok ? [] : (await response.json()).errors);
    return response.ok ? await response.blob() : null;
  } catch {
    showErrors([{ message: word("offline"), hint: "" }]);
    return null;
  } finally {
    status.textContent = "";
  }
}

/**
 * @param {string} format
 * @param {boolean} key
 */
function ask(format, key) {
  const data = new FormData(forms[view]);
  /** @type {Choices} */
  const choices = { ...Object.fromEntries(data), lang: language.value, format };
  if (view === "worksheet") {
    for (const name of ["count", "versions", "seed"]) choices[name] = Math.max(0, Math.floor(Number(data.get(name)) || 0));
    Object.assign(choices, { tasks: data.getAll("tasks"), key });
  }
  return post(view, JSON.stringify(choices));
}

// One preview is fetched at a time, so fast typing neither floods the server nor shows an old answer last.
async function update() {
  showChoices();
  writeAddress();
  previewWanted = true;
  if (previewRunning) return;
  previewRunning = true;
  while (previewWanted) {
    previewWanted = false;
    const page = await ask("html", showsKey);
    preview.classList.toggle("stale", page === null);
    if (page) preview.srcdoc = await page.text();
  }
  previewRunning = false;
}

function fitPreview() {
  const body = preview.contentDocument?.body;
  if (body) preview.style.height = `${body.offsetHeight + 8}px`;
}

/** @param {HTMLElement} button */
async function download(button) {
  const file = await ask(button.dataset.format ?? "pdf", button.dataset.key === "yes");
  if (!file) return;
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: button.dataset.file });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

async function copyFragment() {
  const fragment = await (await ask("fragment", false))?.text();
  if (fragment === undefined) return;
  const box = element("fragment", HTMLTextAreaElement);
  box.value = fragment;
  try {
    await navigator.clipboard.writeText(fragment);
    status.textContent = word("copied");
  } catch {
    // Away from localhost, a page without HTTPS has no clipboard.
    box.hidden = false;
    box.select();
    status.textContent = word("copy-by-hand");
  }
}

async function upload() {
  const field = element("upload", HTMLInputElement);
  const file = field.files?.[0];
  const lines = file && await post(`problems/${encodeURIComponent(file.name.split(".").pop() || "txt")}`, file);
  field.value = "";
  if (!lines) return;
  problems.value = await lines.text();
  await update();
}

/**
 * @param {Element} button
 * @param {() => void} change
 */
function updateOnClick(button, change) {
  button.addEventListener("click", () => {
    change();
    update();
  });
}

element("tasks", HTMLFieldSetElement).append(...TASKS.map((task) => {
  const box = Object.assign(document.createElement("input"), { type: "checkbox", name: "tasks", value: task, checked: task === "roots" });
  const name = made("span");
  name.dataset.word = `task-${task}`;
  return made("label", box, name);
}));
for (const form of Object.values(forms)) {
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", (event) => {
    clearTimeout(typingTimer);
    if (event.target !== element("upload", HTMLInputElement)) typingTimer = setTimeout(update, TYPING_PAUSE_MS);
  });
}
for (const button of document.querySelectorAll("button[data-format]")) {
  if (button instanceof HTMLElement) button.addEventListener("click", () => download(button));
}
for (const example of document.querySelectorAll(".examples button")) {
  updateOnClick(example, () => { polynomial.value = example.textContent ?? ""; });
}
updateOnClick(element("view-solve", HTMLButtonElement), () => { view = "solve"; });
updateOnClick(element("view-worksheet", HTMLButtonElement), () => { view = "worksheet"; });
updateOnClick(element("show-sheet", HTMLButtonElement), () => { showsKey = false; });
updateOnClick(element("show-key", HTMLButtonElement), () => { showsKey = true; });
updateOnClick(element("draw", HTMLButtonElement), drawSeed);
element("copy", HTMLButtonElement).addEventListener("click", copyFragment);
element("upload", HTMLInputElement).addEventListener("change", upload);
language.addEventListener("change", update);
preview.addEventListener("load", fitPreview);
addEventListener("resize", fitPreview);

readAddress();
await update();

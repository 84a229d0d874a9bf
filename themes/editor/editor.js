// Gives each exercise and each editable block a text box that is checked as the reader types.
/* global askChecker, redraw, saveDraft, readDrafts, downloadDrafts */

/** @type {Record<string, string>} */
const VERDICTS = { missing: "", wrong: "Not right yet.", correct: "Correct." };

/** @type {<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, properties: object, ...children: (Node | string)[]) => HTMLElementTagNameMap[Tag]} */
const element = (tag, properties, ...children) => {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
};
/** @type {(text: string, onclick: () => void) => HTMLButtonElement} */
const control = (text, onclick) => element("button", { type: "button", className: "lap-button", onclick }, text);

/** A toolbar of symbols and rules, which is one stop for the Tab key.
 * @type {(keys: string[], input: HTMLTextAreaElement) => HTMLElement} */
function palette(keys, input) {
  const buttons = keys.map((key, index) => {
    const button = control(key.replace(/^\((.*)\)$/, "$1"), () => {
      input.focus();
      // Unlike setting the value, this keeps the browser's own undo.
      document.execCommand("insertText", false, key);
    });
    // Pressing a key leaves the focus, and so a phone's keyboard, where it is.
    return Object.assign(button, { tabIndex: index ? -1 : 0, onmousedown: () => false });
  });
  /** @param {KeyboardEvent} event */
  const onkeydown = (event) => {
    const step = { ArrowLeft: buttons.length - 1, ArrowRight: 1 }[event.key];
    if (step) buttons[(buttons.findIndex((button) => button === event.target) + step) % buttons.length].focus();
  };
  return element("div", { className: "lap-palette", role: "toolbar", ariaLabel: "Symbols and rules", onkeydown }, ...buttons);
}

/** Shades the lines that have errors, and lets each problem select its line.
 * @type {(result: HTMLElement, input: HTMLTextAreaElement) => void} */
function pointAtLines(result, input) {
  const shades = new Set();
  for (const item of result.querySelectorAll(".lap-problems > li")) {
    const line = Number(item.getAttribute("data-line")) - 1;
    if (item.matches(".lap-error:not([data-code=open-goal])")) shades.add(`var(--lap-fault) 0 calc(.5em + ${line}lh) / 100% 1lh no-repeat local`);
    const onclick = () => {
      const lines = input.value.split("\n");
      const start = lines.slice(0, line).reduce((sum, text) => sum + text.length + 1, 0);
      input.focus();
      input.setSelectionRange(start, start + (lines[line]?.length ?? 0));
    };
    Object.assign(item.querySelector("button") ?? {}, { onclick });
  }
  input.style.background = [...shades, "var(--lap-bg)"].join(",");
}

/** The book's first rules as the checker reads them: a name and a number of lines, and then those.
 * @param {number} count */
function earlierRules(count) {
  /** @type {[string, string][]} */
  const rules = Reflect.get(window, "lapRules") ?? [];
  const packed = rules.slice(0, count).map(([name, proof]) => `${name} ${proof.split("\n").length}\n${proof}\n`);
  return packed.join("");
}

/** @type {(figure: HTMLElement, draft: string) => void} */
function addEditor(figure, draft) {
  const { info = "", budget, system = "", lemmas = "", imports = "", rules = "0", text = "", keys = "", prompt } = figure.dataset;
  const isExercise = figure.matches(".lap-exercise");
  const name = figure.querySelector(".lap-label")?.textContent;
  const input = element("textarea", { id: `${figure.id}:text`, wrap: "off", spellcheck: false, autocapitalize: "off", placeholder: prompt });
  input.setAttribute("autocorrect", "off");
  const label = element("label", { htmlFor: input.id }, isExercise ? "Your answer" : "Change this text");
  if (name) label.append(element("span", { className: "lap-unseen" }, `, ${name}`));
  const [status, result] = [element("p", { role: "status" }), element("div", { className: "lap-result" })];
  const action = isExercise ? control("Download all answers", downloadDrafts) : control("Reset", () => set(text));
  const bar = element("div", { className: "lap-verdict" }, status, action);
  const editor = element("div", { className: "lap-editor" }, label, input, palette(keys.split(" "), input), bar, result);
  let warning = "";

  /** @param {Answer} answer */
  function show(answer) {
    const verdict = "failure" in answer ? { status: "wrong", html: "" } : answer;
    figure.dataset.status = verdict.status;
    redraw(result, verdict.html, `${figure.id}:live`);
    pointAtLines(result, input);
    const first = result.querySelector(".lap-error")?.getAttribute("data-line");
    const words = ("failure" in answer ? answer.failure : VERDICTS[verdict.status] + (first ? ` See line ${first}.` : "")) + warning;
    // A screen reader says it again whenever it is set.
    if (status.textContent !== words) status.textContent = words;
  }

  function check() {
    input.rows = Math.min(Math.max(input.value.split("\n").length + 1, 3), 30);
    const untouched = input.value === (isExercise ? "" : text);
    if (!isExercise) figure.classList.toggle("lap-changed", !untouched);
    const nothing = { status: "missing", html: "" };
    if (untouched) show(nothing);
    const request = { info, budget: Number(budget), system, lemmas: lemmas + earlierRules(Number(rules)), imports, given: text, typed: input.value };
    if (!untouched || editor.matches(".lap-used")) void askChecker(figure, { request, done: (answer) => show(untouched ? nothing : answer) });
  }

  /** @param {string} value */
  function set(value) {
    input.value = value;
    check();
  }

  input.addEventListener("focus", () => {
    if (editor.matches(".lap-used")) return;
    // The checker loads while the reader types the first line.
    editor.classList.add("lap-used");
    check();
  });
  input.addEventListener("input", () => {
    warning = !isExercise || saveDraft(figure.id, input.value) ? "" : " This browser does not keep your answers: download them before you leave the page.";
    check();
  });
  // The host's shortcuts must not see what is typed here.
  editor.addEventListener("keydown", (event) => event.stopPropagation());
  if (isExercise) {
    addEventListener("storage", () => document.activeElement === input || readDrafts().get(figure.id) === input.value || set(readDrafts().get(figure.id) ?? ""));
  }
  figure.dataset.status = "missing";
  figure.querySelector(".lap-body")?.[isExercise ? "after" : "before"](editor);
  set(isExercise ? draft : text);
}

function addEditors() {
  const drafts = readDrafts();
  for (const figure of document.querySelectorAll(".lap-figure[data-info]:not([data-status])")) {
    addEditor(/** @type {HTMLElement} */ (figure), drafts.get(figure.id) ?? "");
  }
}

// mdBook's print page has this script once for each chapter. The first finds every figure.
if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", addEditors);
else addEditors();

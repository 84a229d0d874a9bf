// Gives each exercise and each editable block a text box that is checked as the reader types.
/* global answerButtons, askChecker, control, element, fillBlanks, LinedBox, openNarrowView, palette, ProofBox, proofSystemOf, readDrafts, redraw, saveDraft, saveStatus, Tutor, typingHelp, widgets, WidgetSwitch, WORDS */

/** What the checker says of a text. @typedef {{status: string, html: string, summary: string, tone: string}} Reply */

/** @type {Reply} */
const NO_VERDICT = { status: "missing", html: "", summary: "", tone: "neutral" };

/** The book's first rules as the checker reads them: a name and a number of lines, and then those.
 * @param {number} count */
function earlierRules(count) {
  /** @type {[string, string][]} */
  const rules = Reflect.get(window, "lapRules") ?? [];
  const packed = rules.slice(0, count).map(([name, proof]) => `${name} ${proof.split("\n").length}\n${proof}\n`);
  return packed.join("");
}

/** The text box of one figure, with the checker's verdict under it. */
class Editor {
  /** @param {HTMLElement} figure @param {string} draft */
  constructor(figure, draft) {
    const { text = "", start = "", keys = "", prompt = "" } = figure.dataset;
    this.figure = figure;
    this.isExercise = figure.matches(".lap-exercise");
    /** The text that the box has before the reader changes it. */
    this.start = this.isExercise ? start : text;
    this.isSaved = true;
    this.input = element("textarea", { id: `${figure.id}:text`, spellcheck: false, autocapitalize: "off", placeholder: prompt });
    this.input.setAttribute("autocorrect", "off");
    this.status = element("p", { role: "status" });
    this.result = element("div", { className: "lap-result" });
    this.box = new LinedBox(this.input);
    this.notice = element("p", { className: "lap-notice", ariaLive: "polite" });
    const system = proofSystemOf(figure);
    this.proof = system && new ProofBox(this.input, system, (orphans) => this.proofChanged(orphans));
    this.textBox = element("div", { className: "lap-text" }, this.label(), this.box.element, this.notice, palette(keys.match(/\S+/g) ?? [], this.input, this.proof));
    if (this.proof) this.textBox.append(typingHelp(this.proof));
    this.bar = element("div", { className: "lap-verdict" }, this.status);
    const actions = element("div", { className: "lap-actions" }, ...this.actions());
    this.element = element("div", { className: "lap-editor" }, this.textBox, this.bar, this.result, actions);
    this.tutor = this.addTutor();
    this.widgetSwitch = this.addWidget();
    this.listen();
    figure.dataset.status = NO_VERDICT.status;
    figure.querySelector(".lap-body")?.[this.isExercise ? "after" : "before"](this.element);
    // The reader tries first, and looks afterwards.
    this.element.after(...figure.querySelectorAll(".lap-body > .lap-solution"));
    this.load(this.isExercise ? draft : "");
  }

  label() {
    const label = element("label", { htmlFor: this.input.id }, this.isExercise ? WORDS.your_answer : WORDS.change_text);
    const name = this.figure.querySelector(".lap-label")?.textContent;
    if (name) label.append(element("span", { className: "lap-unseen" }, `, ${name}`));
    return label;
  }

  /** The buttons under the verdict. */
  actions() {
    if (this.isExercise) return answerButtons();
    return [control(WORDS.reset, () => this.load(""))];
  }

  addTutor() {
    if (!this.proof || !("tutor" in this.figure.dataset)) return null;
    const tutor = new Tutor(this.proof, this.box, () => this.request());
    this.bar.append(tutor.button);
    this.bar.after(tutor.element);
    return tutor;
  }

  addWidget() {
    const data = JSON.parse(this.figure.dataset.widget ?? "{}");
    const widget = widgets[data.kind]?.(data, { set: (text) => this.set(text) });
    if (!widget) return null;
    const widgetSwitch = new WidgetSwitch(widget, data.kind, this.textBox, this.input);
    this.textBox.before(widgetSwitch.frame);
    this.textBox.after(widgetSwitch.element);
    return widgetSwitch;
  }

  listen() {
    this.input.addEventListener("focus", () => {
      if (this.element.matches(".lap-used")) return;
      // The checker loads while the reader types the first line.
      this.element.classList.add("lap-used");
      this.check();
    });
    if (!this.proof) this.input.addEventListener("input", () => this.changed());
    this.result.addEventListener("click", (event) => {
      const isOnTab = event.target instanceof Element && event.target.matches("[role=tab]");
      if (isOnTab && event.isTrusted) this.result.classList.add("lap-chosen");
    });
    // The host's shortcuts must not see what is typed here.
    this.element.addEventListener("keydown", (event) => event.stopPropagation());
    if (this.isExercise) addEventListener("storage", () => this.followDraft());
  }

  /** Shows the stored draft, if something else has changed it. */
  followDraft() {
    const draft = readDrafts().get(this.figure.id) ?? "";
    if (document.activeElement !== this.input && draft !== this.answer()) this.load(draft);
  }

  /** The text that is checked. */
  written() {
    return this.proof?.written() ?? this.input.value;
  }

  /** The reader's text, which is empty while the box is as it started. */
  answer() {
    const written = this.written();
    const isUntouched = this.input.value === this.start || written.trimEnd() === this.start.trimEnd() || !written.trim();
    return isUntouched ? "" : written;
  }

  /** Shows a draft. Without one, the box is as it started. @param {string} draft */
  load(draft) {
    this.input.value = draft || this.start;
    this.proof?.forget();
    this.widgetSwitch?.update();
    this.refresh();
  }

  /** Takes a widget's answer. @param {string} text */
  set(text) {
    this.input.value = text;
    this.proof?.forget();
    this.changed();
  }

  /** @param {number[]} orphans The lines that cited one that has just been deleted. */
  proofChanged(orphans) {
    this.notice.textContent = orphans.length > 0 ? fillBlanks(WORDS.cited_line_gone, { lines: orphans.join(", ") }) : "";
    this.changed();
    this.box.revealCaret();
  }

  changed() {
    if (this.isExercise) this.isSaved = saveDraft(this.figure.id, this.answer());
    this.refresh();
  }

  /** Brings all that surrounds the box up to date with its text. */
  refresh() {
    // The checker works while the page does the rest.
    this.check();
    this.box.update(this.proof?.countedNumbers() ?? null);
    this.tutor?.textChanged(!this.answer());
  }

  /** @returns {CheckRequest} */
  request() {
    const { info = "", budget, system = "", lemmas = "", imports = "", rules = "0", text = "", solution } = this.figure.dataset;
    return { info, budget: Number(budget), system, lemmas: lemmas + earlierRules(Number(rules)), imports, given: text, solution, typed: this.written() };
  }

  check() {
    const isUntouched = this.isExercise ? !this.answer() : this.input.value === this.start;
    if (!this.isExercise) this.figure.classList.toggle("lap-changed", !isUntouched);
    if (isUntouched) this.show(NO_VERDICT);
    if (isUntouched && !this.element.matches(".lap-used")) return;
    void askChecker(this.figure, { request: this.request(), done: (answer) => this.show(isUntouched ? NO_VERDICT : answer) });
  }

  /** @param {Answer} answer */
  show(answer) {
    const reply = "failure" in answer ? { ...NO_VERDICT, summary: answer.failure } : { ...NO_VERDICT, ...answer };
    this.figure.dataset.status = reply.status;
    this.figure.dataset.tone = reply.tone;
    if (this.isExercise && !("failure" in answer)) saveStatus(this.figure.id, this.answer(), reply.tone);
    redraw(this.result, reply.html, `${this.figure.id}:live`);
    openNarrowView(this.result);
    this.box.pointAt(this.result);
    if (reply.tone === "correct") this.tutor?.rest();
    this.widgetSwitch?.widget.mark?.(this.result);
    const words = this.isSaved ? reply.summary : `${reply.summary} ${WORDS.answers_not_kept}`;
    // A screen reader says it again whenever it is set.
    if (this.status.textContent !== words) this.status.textContent = words;
  }
}

function addEditors() {
  const drafts = readDrafts();
  for (const figure of document.querySelectorAll(".lap-figure[data-info]:not([data-status])")) {
    new Editor(/** @type {HTMLElement} */ (figure), drafts.get(figure.id) ?? "");
  }
}

// mdBook's print page has this script once for each chapter. The first finds every figure.
if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", addEditors);
else addEditors();

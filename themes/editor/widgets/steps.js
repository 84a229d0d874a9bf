// The widget of `task=mistake`: a toggle for each step. A click on the step itself does the same.
/* global control, element, fillBlanks, widgets, WORDS */

/** The steps of a proof that the reader has marked as wrong. */
class StepPicker {
  /** @param {string[]} numbers @param {Box} box */
  constructor(numbers, box) {
    this.numbers = numbers;
    this.box = box;
    /** @type {Set<string>} */
    this.marked = new Set();
    this.buttons = numbers.map((number) => {
      const button = control(number, () => this.toggle(number));
      button.ariaLabel = fillBlanks(WORDS.line, { number });
      return button;
    });
    const prompt = element("p", { ariaHidden: "true" }, WORDS.mark_wrong_lines);
    const properties = { className: "lap-step-picker", role: "group", ariaLabel: WORDS.mark_wrong_lines };
    this.element = element("div", properties, prompt, ...this.buttons);
  }

  /** @param {string} text */
  show(text) {
    const numbers = text.split(/[\s,]+/).filter(Boolean);
    if (!numbers.every((number) => this.numbers.includes(number))) return false;
    this.marked = new Set(numbers);
    this.draw();
    return true;
  }

  /** @param {string} number */
  toggle(number) {
    // While the text box is shown, a click on the proof must not replace what is typed there.
    if (this.element.closest("[hidden]")) return;
    if (!this.marked.delete(number)) this.marked.add(number);
    this.draw();
    this.box.set(this.numbers.filter((other) => this.marked.has(other)).join(", "));
  }

  draw() {
    for (const [index, button] of this.buttons.entries()) button.ariaPressed = String(this.marked.has(this.numbers[index]));
    for (const line of this.element.closest(".lap-figure")?.querySelectorAll(".lap-task [data-step]") ?? []) {
      const number = line.getAttribute("data-step") ?? "";
      line.toggleAttribute("data-marked", this.marked.has(number));
      Object.assign(line, { onclick: () => this.toggle(number) });
    }
  }
}

widgets.steps = (data, box) => new StepPicker(data.numbers, box);

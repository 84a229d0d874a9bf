// The widget of `task=parse`: the formula, with a button for each of its connectives.
/* global control, element, widgets, WORDS */

/** A stretch of the formula. A connective has the name by which an answer knows it.
 * @typedef {{text: string, name: string | null}} FormulaPiece */

/** The connectives that the reader has chosen, in order. The answer has one on each line. */
class ConnectivePicker {
  /** @param {FormulaPiece[]} pieces @param {Box} box */
  constructor(pieces, box) {
    this.box = box;
    /** @type {string[]} */
    this.chosen = [];
    /** @type {Map<string, HTMLButtonElement>} */
    this.buttons = new Map();
    const formula = element("div", { className: "lap-m" }, ...pieces.map((piece) => this.nodeOf(piece)));
    const prompt = element("p", { ariaHidden: "true" }, WORDS.choose_connectives);
    this.undo = control(WORDS.undo, () => this.set(this.chosen.slice(0, -1)));
    const properties = { className: "lap-connective-picker", role: "group", ariaLabel: WORDS.choose_connectives };
    this.element = element("div", properties, prompt, formula, this.undo);
  }

  /** @param {FormulaPiece} piece */
  nodeOf({ text, name }) {
    if (name === null) return text;
    const button = control(text, () => this.choose(name));
    // A screen reader needs the number that tells two like connectives apart.
    button.ariaLabel = text + name.replace(/^\D+/, " ").trimEnd();
    this.buttons.set(name, button);
    return button;
  }

  /** @param {string} text */
  show(text) {
    const names = text.trimEnd() ? text.trimEnd().split(/\s+/) : [];
    if (!names.every((name) => this.buttons.has(name)) || new Set(names).size < names.length) return false;
    this.chosen = names;
    this.draw();
    return true;
  }

  /** A second click takes a choice back, with those after it. @param {string} name */
  choose(name) {
    const earlier = this.chosen.indexOf(name);
    this.set(earlier < 0 ? [...this.unrefused(), name] : this.chosen.slice(0, earlier));
  }

  /** The choices before the first that the checker has refused, which the next one replaces. */
  unrefused() {
    const editor = this.element.closest(".lap-editor");
    const refusal = editor?.querySelector(".lap-problems > [data-code=wrong-answer]");
    const isOneToALine = editor?.querySelector("textarea")?.value === this.chosen.join("\n");
    return refusal && isOneToALine ? this.chosen.slice(0, Number(refusal.getAttribute("data-line")) - 1) : this.chosen;
  }

  /** @param {string[]} chosen */
  set(chosen) {
    this.chosen = chosen;
    this.draw();
    this.box.set(chosen.join("\n"));
  }

  draw() {
    for (const [name, button] of this.buttons) {
      const place = this.chosen.indexOf(name) + 1;
      button.ariaPressed = String(place > 0);
      button.dataset.place = place ? String(place) : "";
    }
    this.undo.ariaDisabled = String(this.chosen.length === 0);
  }
}

widgets.connectives = (data, box) => new ConnectivePicker(data.pieces, box);

// A button for each word that may be the answer.
/* global control, element, widgets, WORDS */

/** What each button says. The answer itself is the English word, in every language.
 * @type {Record<string, string>} */
const CHOICE_LABELS = {
  tautology: WORDS.tautology,
  contradiction: WORDS.contradiction,
  contingent: WORDS.contingent,
  valid: WORDS.valid,
  invalid: WORDS.invalid,
  yes: WORDS.yes,
  no: WORDS.no,
};

/** Buttons of which at most one is pressed. Pressing that one again takes the answer back.
 * @implements {Widget} */
class ChoiceButtons {
  /** @param {string[]} choices @param {Box} box */
  constructor(choices, box) {
    this.box = box;
    this.choices = choices;
    this.chosen = "";
    this.buttons = choices.map((word) => control(CHOICE_LABELS[word] ?? word, () => this.press(word)));
    this.element = element("div", { className: "lap-choices" }, ...this.buttons);
    this.element.setAttribute("role", "group");
    this.element.setAttribute("aria-label", WORDS.your_answer);
  }

  /** @param {string} word */
  press(word) {
    this.show(word === this.chosen ? "" : word);
    this.box.set(this.chosen);
  }

  /** @param {string} text */
  show(text) {
    const word = text.replace(/#.*/g, "").trim().replace(/\.$/, "").toLowerCase();
    if (word && !this.choices.includes(word)) return false;
    this.chosen = word;
    this.buttons.forEach((button, index) => button.setAttribute("aria-pressed", String(this.choices[index] === word)));
    return true;
  }
}

widgets.choice = (data, box) => new ChoiceButtons(data.choices, box);

// Shows what the tutor says of a proof: its dead ends unasked, and hints at the press of a button.
/* global askTutor, control, element, WORDS */
/* exported Tutor */

/** The button, by the level of the hint that is shown. */
const HINT_BUTTONS = [WORDS.ask_hint, WORDS.ask_rule, WORDS.ask_line];

/** Milliseconds without typing, after which the tutor looks for dead ends. */
const TYPING_PAUSE = 600;

class Tutor {
  /** @param {ProofBox} proof @param {LinedBox} box @param {() => CheckRequest} request */
  constructor(proof, box, request) {
    this.proof = proof;
    this.box = box;
    this.request = request;
    /** The level of the hint that is shown, or 0. */
    this.level = 0;
    /** Counts the changes of the text, so that late advice is dropped. */
    this.revision = 0;
    this.timer = 0;
    this.button = control(HINT_BUTTONS[0], () => this.askForHint());
    this.button.classList.add("lap-hint-button");
    // A phone's keyboard stays as it is.
    this.button.onmousedown = () => false;
    this.deadEnds = element("div", {});
    this.hint = element("div", {});
    this.element = element("div", { className: "lap-tutor", ariaLive: "polite" }, this.deadEnds, this.hint);
  }

  /** Starts again at the first hint, and looks for dead ends once typing pauses. @param {boolean} isUntouched */
  textChanged(isUntouched) {
    this.revision++;
    this.setButton(0, true);
    // A hint stays in sight while the reader follows it. A line that was written needs no following.
    this.hint.classList.add("lap-earlier");
    if (this.hint.querySelector("button")) this.hint.replaceChildren();
    this.showDeadEnds([]);
    clearTimeout(this.timer);
    if (!isUntouched) this.timer = setTimeout(() => this.ask(0), TYPING_PAUSE);
  }

  /** A finished proof needs no hint, but the line that finished it can still be taken back. */
  rest() {
    clearTimeout(this.timer);
    if (!this.hint.querySelector("button")) this.hint.replaceChildren();
  }

  /** @param {number} level @param {boolean} hasMore */
  setButton(level, hasMore) {
    this.level = level;
    this.button.textContent = HINT_BUTTONS[hasMore ? level : 0];
    this.button.ariaDisabled = String(!hasMore);
  }

  askForHint() {
    if (this.button.ariaDisabled === "true") return;
    clearTimeout(this.timer);
    this.button.textContent = WORDS.thinking;
    this.button.ariaDisabled = "true";
    this.ask(this.level + 1);
  }

  /** @param {number} hint */
  ask(hint) {
    const revision = this.revision;
    void askTutor(this, {
      request: { ...this.request(), tutor: { hint } },
      done: (advice) => {
        if (revision === this.revision) this.show(advice, hint);
      },
    });
  }

  /** @param {Advice} advice @param {number} level */
  show(advice, level) {
    if (!("failure" in advice)) this.showDeadEnds(advice.deadEnds);
    if (level === 0) return;
    if ("failure" in advice || !advice.hint) {
      this.setButton(0, true);
      this.showHint(WORDS.hint_title, element("div", {}, "failure" in advice ? advice.failure : WORDS.no_hint));
      return;
    }
    const words = element("div", { innerHTML: advice.hint.html });
    if (advice.hint.text === undefined) {
      this.setButton(level, advice.moreHints && level < HINT_BUTTONS.length);
      this.showHint(WORDS.hint_title, words);
      return;
    }
    this.proof.replace(advice.hint.text);
    this.showHint(WORDS.line_written, words, control(WORDS.undo, () => this.takeLineBack()));
  }

  takeLineBack() {
    this.proof.travel(true);
    this.button.focus();
  }

  /** @param {string} title @param {HTMLElement[]} parts */
  showHint(title, ...parts) {
    this.hint.classList.remove("lap-earlier");
    this.hint.replaceChildren(element("div", { className: "lap-advice" }, element("strong", {}, title), ...parts));
  }

  /** @param {{line: number, html: string}[]} deadEnds */
  showDeadEnds(deadEnds) {
    const notes = deadEnds.map(({ line, html }) => {
      const title = element("button", { type: "button", onclick: () => this.box.select(line) }, WORDS.dead_end);
      return element("div", { className: "lap-advice lap-dead-end" }, title, element("div", { innerHTML: html }));
    });
    const shown = element("div", {}, ...notes);
    // A screen reader says them again whenever they are set.
    if (!shown.isEqualNode(this.deadEnds)) this.deadEnds.replaceChildren(...notes);
    this.box.mark("lap-stuck", deadEnds.map(({ line }) => line));
  }
}

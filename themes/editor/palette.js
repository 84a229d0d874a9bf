// The keys under a text box, for what a keyboard lacks.
/* global control, element, WORDS */
/* exported palette, typingHelp */

/** A key that leaves the focus, and so a phone's keyboard, in the box.
 * @type {(text: string, input: HTMLTextAreaElement, press: () => void) => HTMLButtonElement} */
function paletteKey(text, input, press) {
  const button = control(text, () => {
    input.focus();
    press();
  });
  return Object.assign(button, { tabIndex: -1, onmousedown: () => false });
}

/** The keys that stand for Tab, Shift-Tab and Ctrl-Z. @param {ProofBox} proof */
function editingKeys(proof) {
  const { isFitch } = proof.system;
  return [
    paletteKey(isFitch ? WORDS.open_subproof : WORDS.add_assumption, proof.input, () => proof.shift(true)),
    paletteKey(isFitch ? WORDS.close_subproof : WORDS.drop_assumption, proof.input, () => proof.shift(false)),
    paletteKey(WORDS.undo, proof.input, () => proof.travel(true)),
  ];
}

/** @type {(event: KeyboardEvent, buttons: HTMLButtonElement[]) => void} */
function moveAlongKeys(event, buttons) {
  const step = { ArrowLeft: buttons.length - 1, ArrowRight: 1 }[event.key];
  if (step) buttons[(buttons.findIndex((button) => button === event.target) + step) % buttons.length].focus();
}

/** @param {string} key @param {ProofBox | null} proof */
function insertKey(key, proof) {
  if (proof) {
    proof.insert(key);
  } else {
    // Unlike setting the value, the command keeps the browser's own undo.
    document.execCommand("insertText", false, key);
  }
}

/** A toolbar of symbols and rules, which is one stop for the Tab key.
 * @type {(keys: string[], input: HTMLTextAreaElement, proof: ProofBox | null) => HTMLElement} */
function palette(keys, input, proof) {
  const symbols = element("div", { className: "lap-symbol-keys" });
  const rules = element("div", { className: "lap-rule-keys" });
  for (const key of keys) {
    const label = key.replace(/^\((.*)\)$/, "$1");
    const button = paletteKey(label, input, () => insertKey(key, proof));
    (proof?.system.rules.includes(key) ? rules : symbols).append(button);
  }
  const toolbar = element("div", { className: "lap-palette", role: "toolbar", ariaLabel: WORDS.palette }, symbols);
  if (proof) toolbar.append(rules, element("div", { className: "lap-editing-keys" }, ...editingKeys(proof)));
  const buttons = [...toolbar.querySelectorAll("button")];
  if (buttons.length > 0) buttons[0].tabIndex = 0;
  toolbar.hidden = buttons.length === 0;
  toolbar.onkeydown = (event) => moveAlongKeys(event, buttons);
  return toolbar;
}

/** Says what the keyboard does in a proof, and how to get out of it. @param {ProofBox} proof */
function typingHelp(proof) {
  const keys = proof.system.isFitch ? WORDS.fitch_keys : WORDS.sequent_keys;
  const help = element("p", { className: "lap-typing-help", id: `${proof.input.id}:help` }, `${keys} ${WORDS.leave_box}`);
  proof.input.setAttribute("aria-describedby", help.id);
  return help;
}

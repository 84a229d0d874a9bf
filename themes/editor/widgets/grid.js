// A grid of truth values: a truth table, or a value for each of some sentences.
/* global element, widgets, WORDS */

/** The given cells start each row, and the reader fills in the others. Those of `parts` are optional.
 * @typedef {{given: string[], parts: string[], asked: string[], rows: string[][], isTable: boolean}} GridLayout */

/** How each mark is read aloud. @type {Record<string, string>} */
const SPOKEN_MARKS = { T: WORDS.true, F: WORDS.false, "?": WORDS.empty_cell };

const OPEN_CELL = "?";
/** What a tap makes of each mark. @type {Record<string, string>} */
const NEXT_MARK = { "?": "T", T: "F", F: "?" };
/** @type {Record<string, string>} */
const MARK_OF_KEY = { t: "T", 1: "T", f: "F", 0: "F", "?": "?", backspace: "?", delete: "?" };
/** Rows and columns. @type {Record<string, [number, number]>} */
const STEP_OF_KEY = { arrowup: [-1, 0], arrowdown: [1, 0], arrowleft: [0, -1], arrowright: [0, 1] };

/** @param {string} text */
function withoutSpaces(text) {
  return text.replace(/\s/g, "");
}

/** A formula that may be broken after a connective. The font has their spacing built in.
 * @param {string} text */
function gridFormula(text) {
  const runs = text.replace(/ ?([∧∨→↔]) ?/g, "$1").split(/(?<=[∧∨→↔])/);
  return element("span", { className: "lap-m" }, ...runs.flatMap((run) => [run, element("wbr", {})]));
}

/** A table whose cells are buttons. It is one stop for the Tab key. */
class Grid {
  /** @param {GridLayout} layout @param {Box} box */
  constructor(layout, box) {
    this.layout = layout;
    this.box = box;
    /** The marks of each row, with those of the parts first. */
    this.marks = layout.rows.map(() => [...layout.parts, ...layout.asked].map(() => OPEN_CELL));
    /** The buttons that are shown, by row. @type {HTMLButtonElement[][]} */
    this.buttons = [];
    /** The lines of the answer, in which the checker's problems have their places. @type {string[]} */
    this.lines = [];
    this.table = element("table", { ariaLabel: layout.isTable ? WORDS.your_table : WORDS.your_values });
    this.frame = element("div", { className: "lap-grid-frame" }, this.table);
    this.partsBox = element("input", { type: "checkbox", onchange: () => this.changeColumns() });
    const below = element("div", { className: "lap-grid-help" }, element("span", {}, WORDS.grid_keys));
    if (layout.parts.length) below.append(element("label", {}, this.partsBox, WORDS.subformula_columns));
    const kind = layout.isTable ? "lap-grid-table" : "lap-grid-values";
    this.element = element("div", { className: `lap-grid ${kind}` }, this.frame, below);
    this.draw();
    new ResizeObserver(() => requestAnimationFrame(() => this.fit())).observe(this.frame);
  }

  /** The heads of the columns that the reader fills in. */
  heads(withParts = this.partsBox.checked) {
    return withParts ? [...this.layout.parts, ...this.layout.asked] : this.layout.asked;
  }

  /** How many marks of each row have no column. */
  hiddenCount() {
    return this.partsBox.checked ? 0 : this.layout.parts.length;
  }

  draw() {
    const { given, rows, isTable } = this.layout;
    const heads = [...given, ...this.heads()].map((head) => element("th", { scope: "col" }, isTable ? gridFormula(head) : head));
    this.buttons = rows.map((_, row) => [...this.heads().keys()].map((column) => this.button(row, column)));
    const body = rows.map((cells, row) => {
      const rowHeads = cells.map((cell) => element("th", { scope: "row" }, isTable ? cell : gridFormula(cell)));
      return element("tr", {}, ...rowHeads, ...this.buttons[row].map((button) => element("td", {}, button)));
    });
    this.table.replaceChildren(element("thead", {}, element("tr", {}, ...heads)), element("tbody", {}, ...body));
    this.buttons[0][0].tabIndex = 0;
    this.label();
    this.fit();
  }

  /** Turns the heads on their sides, if the table is too wide otherwise. */
  fit() {
    this.table.classList.remove("lap-grid-narrow");
    this.table.classList.toggle("lap-grid-narrow", this.frame.scrollWidth > this.frame.clientWidth);
  }

  /** @param {number} row @param {number} column */
  button(row, column) {
    const button = element("button", { type: "button", className: "lap-grid-cell", tabIndex: -1 });
    button.onclick = () => this.enter(row, column, NEXT_MARK[this.marks[row][this.hiddenCount() + column]]);
    button.onkeydown = (event) => this.press(event, row, column);
    button.onfocus = () => {
      for (const other of this.buttons.flat()) other.tabIndex = other === button ? 0 : -1;
    };
    return button;
  }

  /** Writes each cell's mark, and what a screen reader says of it. */
  label() {
    const { given, rows, isTable } = this.layout;
    const heads = this.heads();
    this.buttons.forEach((buttons, row) => {
      const place = rows[row].map((cell, index) => (isTable ? `${given[index]} ${SPOKEN_MARKS[cell]}` : cell));
      buttons.forEach((button, column) => {
        const mark = this.marks[row][this.hiddenCount() + column];
        const verdict = button.matches(".lap-grid-wrong") ? `, ${WORDS.wrong_cell}` : "";
        button.textContent = mark === OPEN_CELL ? "" : mark;
        button.ariaLabel = `${[heads[column], ...place].join(", ")}: ${SPOKEN_MARKS[mark]}${verdict}`;
      });
    });
  }

  /** @param {KeyboardEvent} event @param {number} row @param {number} column */
  press(event, row, column) {
    const key = event.key.toLowerCase();
    const mark = MARK_OF_KEY[key];
    const step = STEP_OF_KEY[key];
    if (event.ctrlKey || event.metaKey || event.altKey || !(mark || step)) return;
    event.preventDefault();
    if (step) return this.buttons[row + step[0]]?.[column + step[1]]?.focus();
    this.enter(row, column, mark);
    // A table is filled in column by column.
    if (mark !== OPEN_CELL) (this.buttons[row + 1]?.[column] ?? this.buttons[0][column + 1])?.focus();
  }

  /** @param {number} row @param {number} column @param {string} mark */
  enter(row, column, mark) {
    this.marks[row][this.hiddenCount() + column] = mark;
    this.buttons[row][column].classList.remove("lap-grid-wrong");
    this.label();
    this.store();
  }

  changeColumns() {
    this.draw();
    this.store();
  }

  store() {
    const { given, rows, isTable } = this.layout;
    const heads = [...given, ...this.heads()];
    let table = rows.map((cells, row) => [...cells, ...this.marks[row].slice(this.hiddenCount())]);
    if (isTable) {
      const padded = table.map((cells) => cells.map((cell, index) => cell.padEnd(heads[index].length)));
      table = [heads, ...padded];
    }
    this.lines = table.map((cells) => cells.join(" | ").trimEnd());
    this.box.set(this.lines.join("\n"));
  }

  /** The marks in a text that has the grid's own rows and these columns, or else null.
   * @param {string[]} lines @param {string[]} heads */
  read(lines, heads) {
    const { given, rows, isTable } = this.layout;
    const body = lines.map((line) => `|${withoutSpaces(line)}`);
    if (isTable && body.shift() !== withoutSpaces(["", ...given, ...heads].join("|"))) return null;
    if (body.length !== rows.length) return null;
    const marks = [];
    for (const [row, line] of body.entries()) {
      const start = withoutSpaces(["", ...rows[row], ""].join("|"));
      const cells = line.slice(start.length).toUpperCase().split("|");
      if (!line.startsWith(start) || cells.length !== heads.length || !cells.every((cell) => cell in NEXT_MARK)) return null;
      marks.push(cells);
    }
    return marks;
  }

  /** @param {string} text */
  show(text) {
    const lines = text.trimEnd().split("\n");
    const { rows, asked, parts } = this.layout;
    const withoutParts = text.trim() ? this.read(lines, asked) : rows.map(() => asked.map(() => OPEN_CELL));
    const marks = withoutParts?.map((cells) => [...parts.map(() => OPEN_CELL), ...cells]) ?? this.read(lines, this.heads(true));
    if (!marks) return false;
    this.marks = marks;
    this.lines = lines;
    this.partsBox.checked = !withoutParts;
    this.draw();
    return true;
  }

  /** Marks the cell that each of the checker's problems points at. @param {HTMLElement} result */
  mark(result) {
    for (const button of this.buttons.flat()) button.classList.remove("lap-grid-wrong");
    for (const problem of result.querySelectorAll('.lap-problems > [data-code="wrong-answer"]')) {
      const line = Number(problem.getAttribute("data-line")) - 1;
      const rest = [...(this.lines[line] ?? "")].slice(Number(problem.getAttribute("data-column")) - 1);
      const cellsAfter = rest.filter((character) => character === "|").length;
      const row = this.layout.isTable ? line - 1 : line;
      this.buttons[row]?.at(-1 - cellsAfter)?.classList.add("lap-grid-wrong");
    }
    this.label();
  }
}

/** @type {(data: {propositions: string[], parts: string[], formulas: string[], rows: string[][]}, box: Box) => Widget} */
widgets.table = ({ propositions, parts, formulas, rows }, box) => {
  return new Grid({ given: propositions, parts, asked: formulas, rows, isTable: true }, box);
};

/** @type {(data: {sentences: string[]}, box: Box) => Widget} */
widgets.values = ({ sentences }, box) => {
  const rows = sentences.map((sentence) => [sentence]);
  return new Grid({ given: [WORDS.sentence_column], parts: [], asked: [WORDS.value_column], rows, isTable: false }, box);
};

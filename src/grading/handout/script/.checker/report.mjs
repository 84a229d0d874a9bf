// The results for a terminal, for GitHub and for GitLab. A student's text stays text in each.

/** @typedef {import("./judge.mjs").Problem} Problem */
/** @typedef {import("./judge.mjs").Verdict & {exercise: import("./judge.mjs").Exercise}} Mark */
/** @typedef {{marks: Mark[], warnings: Problem[]}} Results */

/** Characters of a line that are quoted. */
const QUOTED = 200;

/** Without control characters, which a terminal would obey and XML refuses. @param {string} text */
function printable(text) {
  return text.replace(/\t/g, " ").replace(/(?!\n)[\p{Cc}\ufffe\uffff]/gu, "\ufffd");
}

/** @param {Problem} problem */
function place({ file = "answers", line = 1, column = 1 }) {
  return `${file}:${line}:${column}`;
}

/** The lines after the message. @param {Problem} problem */
function details({ notes = [], hints = [] }) {
  return [...notes, ...hints.map((hint) => `Hint: ${hint}`)];
}

/** @param {Problem} problem */
function explain(problem) {
  const lines = [`${place(problem)}: ${problem.severity}[${problem.code}]: ${problem.message}`];
  if (problem.quote?.trim()) {
    // A character takes one or two places in a string.
    const characters = Array.from(problem.quote.slice(0, 2 * QUOTED));
    lines.push(`${problem.line} | ${characters.slice(0, QUOTED).join("")}`);
  }
  lines.push(...details(problem));
  return `${printable(lines.join("\n")).replaceAll("\n", "\n    ")}\n\n`;
}

/** @param {Results} results */
function allProblems({ marks, warnings }) {
  return [...marks.flatMap((mark) => mark.problems), ...warnings];
}

/** @param {Mark[]} marks */
function sumOfPoints(marks) {
  return marks.reduce((hundredths, mark) => hundredths + Math.round(100 * Number(mark.exercise.points)), 0) / 100;
}

/** @param {string} heading @param {Mark[]} marks */
function list(heading, marks) {
  return marks.length ? `${heading}: ${marks.map((mark) => mark.exercise.id).join(", ")}\n` : "";
}

/** @param {Mark[]} marks */
function totals(marks) {
  const passed = marks.filter((mark) => mark.status === "correct");
  const provisional = list("Agrees on every test, and the teacher's book will decide", marks.filter((mark) => mark.provisional));
  const undecided = list("Undecided, for the teacher to look at", marks.filter((mark) => mark.undecided));
  const possible = sumOfPoints(marks);
  const points = `${sumOfPoints(passed)} of ${possible} ${possible === 1 ? "point" : "points"}`;
  return `Answers: ${passed.length} of ${marks.length} ${provisional ? "pass" : "right"}, ${points}\n${provisional}${undecided}`;
}

/** @param {Results} results */
export function forTerminal(results) {
  return allProblems(results).map(explain).join("") + totals(results.marks);
}

/** @param {string} text @param {RegExp} reserved */
function percentEncoded(text, reserved) {
  return printable(text).replace(reserved, encodeURIComponent);
}

/** Each problem is one line that starts with our words, so no answer can give the runner a command.
 * @param {Results} results */
export function forGitHub(results) {
  const annotations = allProblems(results).map((problem) => {
    const { severity, code, file = "answers", line = 1, column = 1 } = problem;
    const text = [`${place(problem)}: ${problem.message}`, ...details(problem)].join("\n");
    const properties = `file=${percentEncoded(file, /[%\n:,]/g)},line=${line},col=${column},title=${code}`;
    return `::${severity} ${properties}::${percentEncoded(text, /[%\n]/g)}\n`;
  });
  return annotations.join("") + totals(results.marks);
}

/** @param {string} text */
function escapeXml(text) {
  return printable(text).replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** @param {Mark} mark */
function testCase({ exercise, status, problems }) {
  const start = `<testcase name="${escapeXml(exercise.id)}" classname="exercises"`;
  if (status === "correct") return `${start}/>\n`;
  const { code, message } = problems.find((problem) => problem.severity === "error") ?? { code: status, message: status };
  const failure = `<failure type="${code}" message="${escapeXml(message)}">${escapeXml(problems.map(explain).join(""))}</failure>`;
  return `${start}>${failure}</testcase>\n`;
}

/** @param {Results} results */
export function asJunit({ marks }) {
  const failures = marks.filter((mark) => mark.status !== "correct").length;
  const cases = marks.map(testCase).join("");
  const suite = `<testsuite name="exercises" tests="${marks.length}" failures="${failures}">\n${cases}</testsuite>`;
  return `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="lap-doc">\n${suite}\n</testsuites>\n`;
}

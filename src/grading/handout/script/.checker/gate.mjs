// Marks each exercise by the file that counts as its answer, as `lap-doc check` does.

import { Unreadable, decode } from "./decode.mjs";
import { Judge, loadExercises } from "./judge.mjs";
import { folded, isDocument, readName } from "./names.mjs";
import { FileSearch, NOT_PLAIN_TEXT, problemOf } from "./search.mjs";

/** @typedef {import("./judge.mjs").Exercise} Exercise */
/** @typedef {import("./judge.mjs").Problem} Problem */
/** @typedef {import("./judge.mjs").Verdict} Verdict */
/** @typedef {import("./search.mjs").AnswerFile} AnswerFile */
/** A file with its verdict. It has no `text` if it cannot be read.
 * @typedef {{file: AnswerFile, text?: string, verdict: Verdict}} JudgedFile */

/** What a file has, from the least to the most worth marking. */
const SUBSTANCE = { stub: 0, unreadable: 1, answer: 2 };

/** @param {Exercise} exercise @param {string} file @param {string} hint @returns {Problem} */
function unanswered({ id }, file, hint) {
  return { severity: "error", code: "missing-answer", message: `the exercise \`${id}\` has no answer`, file, hints: [hint] };
}

/** @param {string} file @param {number} guessedAt @param {string} text @returns {Problem} */
function encodingWarning(file, guessedAt, text) {
  const lines = text.slice(0, guessedAt).split("\n");
  const message = "this file is not UTF-8, so it was read as Windows-1252";
  const column = lines[lines.length - 1].length + 1;
  return { severity: "warning", code: "encoding", message, file, line: lines.length, column, hints: ["save it as UTF-8"] };
}

/** @param {string} file @returns {Problem} */
function misplaced(file) {
  const message = `\`${file}\` is in a folder of the book, so it was not marked`;
  return { severity: "warning", code: "stray-answer", message, file, hints: ["if it is an answer, move it to `answers`"] };
}

/** @param {Judge} judge @param {Exercise} exercise @param {AnswerFile} file @returns {JudgedFile} */
function judgeFile(judge, exercise, file) {
  try {
    const { text, isGuessed } = decode(file.read());
    if (isDocument(text)) throw new Unreadable("answer-format", NOT_PLAIN_TEXT);
    const verdict = judge.judge(exercise, text);
    const lines = text.split("\n");
    /** @type {Problem[]} */
    const problems = verdict.problems.map((problem) => ({ ...problem, file: file.path, quote: lines[(problem.line ?? 0) - 1] }));
    if (verdict.untold) problems.at(-1)?.notes?.push(`${verdict.untold} more are not shown`);
    if (verdict.status === "missing") problems.push(unanswered(exercise, file.path, "write it in this file, below any comments"));
    if (isGuessed) problems.unshift(encodingWarning(file.path, text.search(/\P{ASCII}/u), text));
    return { file, text, verdict: { ...verdict, problems } };
  } catch (error) {
    return { file, verdict: { status: "wrong", problems: [problemOf(file.path, error)] } };
  }
}

/** @param {JudgedFile} judged */
function substance({ text, verdict }) {
  if (text === undefined) return SUBSTANCE.unreadable;
  return verdict.status === "missing" ? SUBSTANCE.stub : SUBSTANCE.answer;
}

/** Puts the file that counts first. Whether it is right has no part in this. @param {JudgedFile} a @param {JudgedFile} b */
function byPrecedence(a, b) {
  const differences = b.file.precedence.map((number, index) => number - a.file.precedence[index]);
  return substance(b) - substance(a) || (differences.find(Boolean) ?? 0);
}

/** Whether the other file is more than a stub or a copy. @param {JudgedFile} other @param {JudgedFile} chosen */
function isRival(other, chosen) {
  const isCopy = other.text !== undefined && other.text.trimEnd() === chosen.text?.trimEnd();
  return !isCopy && substance(other) !== SUBSTANCE.stub;
}

/** @param {Exercise} exercise @param {JudgedFile[]} files @param {Problem[]} warnings @returns {Verdict} */
function choose(exercise, files, warnings) {
  const [chosen, ...others] = files.sort(byPrecedence);
  if (!chosen) {
    const path = `answers/${exercise.file}`;
    return { status: "missing", problems: [unanswered(exercise, path, `write it in \`${path}\``)] };
  }
  const rivals = others.filter((other) => isRival(other, chosen));
  if (!rivals.length) return chosen.verdict;
  const names = [chosen, ...rivals].map(({ file }) => `\`${file.path}\``).join(" and ");
  const message = `${names} each answer \`${exercise.id}\``;
  const problem = { severity: "error", code: "ambiguous-answer", message, file: chosen.file.path, hints: ["keep only one of them"] };
  if (rivals.some(({ file }) => file.isUsual)) return { status: "wrong", problems: [problem] };
  warnings.push({ ...problem, severity: "warning", message: `${message}, and only the first was marked` });
  return chosen.verdict;
}

/** @param {string} name An answer's path, or an id. @param {Exercise[]} all */
function exerciseNamed(name, all) {
  const byId = new Map(all.map((exercise) => [folded(exercise.id), exercise]));
  const reading = readName(folded(name.replace(/.*[\\/]/, "")), (id) => byId.has(id));
  const exercise = reading && byId.get(reading.id);
  if (!exercise) throw new Error(`\`${name}\` names no exercise`);
  return exercise;
}

/** Marks the exercises that are named, or else all that the handout asks for.
 * @param {string} folder @param {string[]} names @returns {import("./report.mjs").Results} */
export function runGate(folder, names) {
  const all = loadExercises();
  const named = new Set(names.map((name) => exerciseNamed(name, all)));
  const asked = named.size ? [...named] : all.filter((exercise) => exercise.isAsked);
  if (!asked.length) throw new Error("this handout asks for no exercise");
  const judge = new Judge();
  const { answers, inBook, warnings } = new FileSearch(folder, all, asked);
  const marks = asked.map((exercise) => {
    const files = answers.filter((file) => file.id === folded(exercise.id));
    const judged = files.map((file) => judgeFile(judge, exercise, file));
    return { exercise, ...choose(exercise, judged, warnings) };
  });
  const missing = marks.filter((mark) => mark.status === "missing").map((mark) => folded(mark.exercise.id));
  warnings.push(...inBook.filter(({ id }) => missing.includes(id)).map(({ path }) => misplaced(path)));
  const told = new Set(marks.flatMap((mark) => mark.problems.map((problem) => problem.message)));
  return { marks, warnings: warnings.filter((warning) => !told.has(warning.message)) };
}

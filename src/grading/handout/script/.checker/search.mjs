// Goes through the answers folder for the files that are named like answers, as `lap-doc check` does.

import { existsSync } from "node:fs";

import { Unreadable } from "./decode.mjs";
import { diskChildren, unzipped } from "./files.mjs";
import { folded, lastNumber, namesDocument, readName } from "./names.mjs";

/** @typedef {import("./files.mjs").Entry} Entry */
/** @typedef {import("./judge.mjs").Exercise} Exercise */
/** @typedef {import("./judge.mjs").Problem} Problem */
/** Of several answers to one exercise, the one with the greatest `precedence` counts: the first number
 * that differs decides.
 * @typedef {{path: string, id: string, isUsual: boolean, precedence: number[], read: () => Buffer}} AnswerFile */
/** What the way to an entry says about it. `copy` is the highest number in the names on the way.
 * @typedef {{depth: number, zipDepth: number, copy: number, inAnswers: boolean, inHandout: boolean, inBook: boolean}} Surroundings */

/** Bytes of the ZIP files, with those inside them. */
const UNPACKED_BYTES = 64 << 20;
/** Bytes in an answer that comes out of a ZIP file. */
const ANSWER_BYTES = 1 << 20;
/** Bytes in all such answers. */
const ALL_ANSWERS_BYTES = 4 << 20;
const ENTRIES = 20_000;
/** ZIP files inside one another. */
const ZIP_DEPTH = 4;
const WARNINGS = 200;
const LITTER = /^(\.|(__MACOSX|Thumbs\.db|desktop\.ini)$)/i;
/** The folders beside a `book.toml` that never have a student's answers. */
const BOOK_FOLDERS = ["book", "content", "solutions", "templates", "theme", "themes", "node_modules"];
const USUAL_FILE = /^(readme|license|book)(\.[^.]*)?$/;
const HANDOUT_FILE = /\.(js|mjs|wasm|json|toml|yml|css)$/;
export const NOT_PLAIN_TEXT = "is not plain text, and cannot be graded; save each answer as text, named after its exercise";

/** Anything but `Unreadable` is thrown again. @param {string} file @param {unknown} error @returns {Problem} */
export function problemOf(file, error) {
  if (!(error instanceof Unreadable)) throw error;
  return { severity: "error", code: error.code, message: `\`${file}\` ${error.message}`, file };
}

/** @param {Entry} entry */
function isZip(entry) {
  return !entry.children && /\.zip$/i.test(entry.name);
}

/** @param {Entry} entry */
function isAnswersFolder(entry) {
  return Boolean(entry.children) && /^answers(\.[^.]*)?$/i.test(entry.name);
}

/** The likeliest places come first, before anything else can use up the limits. @param {Entry} entry */
function searchOrder(entry) {
  if (!entry.children) return isZip(entry) ? 3 : 0;
  return isAnswersFolder(entry) ? 1 : 2;
}

export class FileSearch {
  /** @type {AnswerFile[]} */
  answers = [];
  /** Files of a book that are named like answers. @type {{id: string, path: string}[]} */
  inBook = [];
  /** @type {Problem[]} */
  warnings = [];
  zipAllowance = { total: UNPACKED_BYTES, spent: 0 };
  answerAllowance = { total: ALL_ANSWERS_BYTES, spent: 0 };
  entriesLeft = ENTRIES;

  /** @param {string} folder @param {Exercise[]} all @param {Exercise[]} asked */
  constructor(folder, all, asked) {
    this.known = new Set(all.map((exercise) => folded(exercise.id)));
    this.asked = new Set(asked.map((exercise) => folded(exercise.id)));
    this.bookFolders = new Set([...BOOK_FOLDERS, ...all.flatMap((exercise) => exercise.chapter.split("/").slice(0, -1))]);
    const top = { path: "answers", name: "answers", children: () => diskChildren(folder, "answers", folder) };
    const around = { depth: 0, zipDepth: 0, copy: 0, inAnswers: false, inHandout: false, inBook: false };
    if (existsSync(folder)) this.visit(top, around);
  }

  /** @param {string} path @param {unknown} error */
  warn(path, error) {
    const problem = problemOf(path, error);
    if (this.warnings.length < WARNINGS) this.warnings.push({ ...problem, severity: "warning" });
  }

  /** @param {Entry} entry @param {Surroundings} around */
  visit(entry, around) {
    try {
      if (entry.children) this.enter(entry, around);
      else if (isZip(entry) && !around.inBook) this.enterZip(entry, around);
      else this.addFile(entry, around);
    } catch (error) {
      this.warn(entry.path, error);
    }
  }

  /** @param {Entry} file @param {Surroundings} around */
  enterZip(file, around) {
    if (around.zipDepth === ZIP_DEPTH) {
      throw new Unreadable("limit", `is past the limit of ${ZIP_DEPTH} ZIP files inside one another`);
    }
    const bytes = this.unpack(file, UNPACKED_BYTES, this.zipAllowance);
    const folder = unzipped(file, bytes, (error) => this.warn(file.path, error));
    this.enter(folder, { ...around, zipDepth: around.zipDepth + 1 });
  }

  /** @param {Entry} folder @param {Surroundings} around */
  enter(folder, around) {
    const children = (folder.children?.() ?? []).filter((child) => !LITTER.test(child.name));
    if (children.length > this.entriesLeft) {
      throw new Unreadable("limit", `goes past the limit of ${ENTRIES} files and folders`);
    }
    this.entriesLeft -= children.length;
    const isHandout = children.some((child) => child.name === "book.toml");
    const inside = {
      depth: around.depth + 1,
      zipDepth: around.zipDepth,
      copy: Math.max(around.copy, lastNumber(folder.name)),
      inAnswers: around.inAnswers || (around.depth > 0 && isAnswersFolder(folder)),
      inHandout: around.inHandout || isHandout,
    };
    for (const child of children.sort((a, b) => searchOrder(a) - searchOrder(b))) {
      const isBooks = isHandout && Boolean(child.children) && !isAnswersFolder(child) && this.bookFolders.has(child.name);
      this.visit(child, { ...inside, inBook: around.inBook || isBooks });
    }
  }

  /** The bytes of a file, within its own limit and that for all.
   * @param {Entry} file @param {number} limit @param {{total: number, spent: number}} allowance */
  unpack({ member, read }, limit, allowance) {
    const bytes = member ? null : read?.();
    const { size, packedSize } = member ?? { size: bytes?.length ?? 0, packedSize: 0 };
    if (size > limit) throw new Unreadable("limit", `expands past the limit of ${limit >> 20} MiB for such a file`);
    const cost = Math.max(size, packedSize);
    if (allowance.spent + cost > allowance.total) {
      throw new Unreadable("limit", `expands past the limit of ${allowance.total >> 20} MiB for a student`);
    }
    allowance.spent += cost;
    return bytes ?? member?.read() ?? Buffer.alloc(0);
  }

  /** @param {Entry} file @param {Surroundings} around */
  addFile(file, around) {
    // Unpacking an archive from Windows can leave its whole path in a file's name.
    const name = folded(file.name.slice(file.name.lastIndexOf("\\") + 1));
    const reading = readName(name, (id) => this.known.has(id));
    if (!reading) return this.addStray(name, around);
    const { id, copy } = reading;
    if (around.inBook) this.inBook.push({ id, path: file.path });
    if (around.inBook || !this.asked.has(id)) return;
    const isNear = around.depth <= 1 || (around.depth === 2 && around.inAnswers);
    const isUsual = [`${id}.lap`, `${id}.lap.txt`].includes(name) && isNear && around.zipDepth === 0;
    const precedence = [isUsual, around.copy, copy, around.inAnswers, name.endsWith(".lap"), -around.depth].map(Number);
    const read = file.member || !file.read ? this.unpackedAnswer(file) : file.read;
    this.answers.push({ path: file.path, id, isUsual, precedence, read });
  }

  /** Unpacks it now, in the order of the search, and keeps any error for its reader. @param {Entry} file */
  unpackedAnswer(file) {
    try {
      const bytes = this.unpack(file, ANSWER_BYTES, this.answerAllowance);
      return () => bytes;
    } catch (error) {
      this.warn(file.path, error);
      return () => {
        throw error;
      };
    }
  }

  /** Throws for a file that the student should hear of. @param {string} name @param {Surroundings} around */
  addStray(name, around) {
    const documentStem = name.match(/^(.*)\.(rtf|docx|pdf)$/)?.[1] ?? "";
    if (around.inBook && !this.known.has(documentStem)) return;
    if (namesDocument(name)) throw new Unreadable("answer-format", NOT_PLAIN_TEXT);
    const isExpected = USUAL_FILE.test(name) || (around.inHandout && HANDOUT_FILE.test(name));
    if (name.endsWith(".lap") || !isExpected) throw new Unreadable("stray-answer", "matches no exercise");
  }
}

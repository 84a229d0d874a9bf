// The ZIP file of a reader's answers: the folder that the gate and `lap-doc grade` read.
/* global bookExercises, readStatus, unzip, zip */
/* exported packAnswers, unpackAnswers */

/** The stored statuses, by id. The gate and `grade` pass over a hidden file. */
const PROGRESS_FILE = ".progress.json";
/** The name of an answer's file. Notepad may add `.txt`, and macOS adds a hidden twin.
 * A handout puts `+` before an id that Windows reserves. */
const ANSWER_FILE = /^\+?([^.].*)\.lap(\.txt)?$/i;

/** What a ZIP file holds for this book. `strays` are the files that answer none of its exercises,
 * and `ambiguous` the ids with several different answers.
 * @typedef {{answers: Map<string, string>, statuses: Map<string, StoredStatus>, strays: string[], ambiguous: Set<string>}} Archive */

/** @param {Map<string, string>} drafts */
function packAnswers(drafts) {
  /** @type {[string, string][]} */
  const files = [...drafts].map(([id, text]) => [`answers/${id}.lap`, text]);
  const statuses = [...drafts.keys()].map((id) => [id, readStatus(id)]).filter(([, status]) => status);
  if (statuses.length) files.push([`answers/${PROGRESS_FILE}`, JSON.stringify(Object.fromEntries(statuses))]);
  return zip(files);
}

/** @param {string} path */
function fileName(path) {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** An id in the form in which file systems may blur it. @param {string} id */
function foldedId(id) {
  return id.toLowerCase().normalize("NFC");
}

/** A file's text, with the line ends of a text box. @param {Uint8Array} bytes */
function decodeText(bytes) {
  const encoding = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()] ?? "utf-8";
  return new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, "\n");
}

/** A damaged list costs no answer. @param {string} json @returns {Map<string, StoredStatus>} */
function parseStatuses(json) {
  try {
    return new Map(Object.entries(JSON.parse(json)));
  } catch {
    return new Map();
  }
}

/** Takes the answers from any folder of the archive. @param {Blob} file */
async function unpackAnswers(file) {
  const files = await unzip(file, (path) => fileName(path) === PROGRESS_FILE || ANSWER_FILE.test(fileName(path)));
  const ids = new Map([...bookExercises.keys()].map((id) => [foldedId(id), id]));
  /** @type {Archive} */
  const archive = { answers: new Map(), statuses: new Map(), strays: [], ambiguous: new Set() };
  for (const { path, bytes } of files) {
    const name = fileName(path);
    const text = decodeText(bytes);
    const id = ids.get(foldedId(name.replace(ANSWER_FILE, "$1")));
    if (name === PROGRESS_FILE) archive.statuses = parseStatuses(text);
    else if (!id) archive.strays.push(name);
    else if (!text.trim()) continue;
    else if (archive.answers.has(id) && archive.answers.get(id) !== text) archive.ambiguous.add(id);
    else archive.answers.set(id, text);
  }
  for (const id of archive.ambiguous) archive.answers.delete(id);
  return archive;
}

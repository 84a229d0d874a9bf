// A file or a folder among the answers, whether it is on the disk or in a ZIP file.

import { readFileSync, readdirSync, realpathSync, statSync } from "node:fs";
import { join, sep } from "node:path";

import { Unreadable, requireWithinLimit } from "./decode.mjs";
import { unzip } from "./unzip.mjs";

/** `path` is for reports. A folder has `children`, and a file can be `read`. Both may throw `Unreadable`.
 * @typedef {{path: string, name: string, children?: () => Entry[], read?: () => Buffer, member?: Member}} Entry */
/** @typedef {import("./unzip.mjs").Member} Member */

/** Bytes in a path in an archive. */
const PATH_BYTES = 1024;

/** @template T @param {() => T} action */
function onDisk(action) {
  try {
    return action();
  } catch (error) {
    if (error instanceof Unreadable) throw error;
    throw new Unreadable("io", `cannot be read: ${error instanceof Error ? error.message : error}`);
  }
}

/** @param {string} place @param {string} top */
function readInside(place, top) {
  const real = realpathSync(place);
  if (!real.startsWith(realpathSync(top) + sep)) {
    throw new Unreadable("outside-book", "leads outside the answers folder");
  }
  const status = statSync(real);
  // Opening a pipe or a device could wait for ever.
  if (!status.isFile()) throw new Unreadable("missing-input", "is not a file");
  if (!/\.zip$/i.test(place)) requireWithinLimit(status.size);
  return readFileSync(real);
}

/** In the order of their bytes, as the lap-doc program has it. @param {{name: string}} a @param {{name: string}} b */
function byName(a, b) {
  return Buffer.compare(Buffer.from(a.name), Buffer.from(b.name));
}

/** A link counts as a file, so no walk runs in a circle. It may not lead out of `top`.
 * @param {string} place @param {string} path @param {string} top @returns {Entry[]} */
export function diskChildren(place, path, top) {
  const listing = onDisk(() => readdirSync(place, { withFileTypes: true }));
  listing.sort(byName);
  return listing.map((found) => {
    const entry = { path: `${path}/${found.name}`, name: found.name };
    const inner = join(place, found.name);
    if (found.isDirectory()) return { ...entry, children: () => diskChildren(inner, entry.path, top) };
    return { ...entry, read: () => onDisk(() => readInside(inner, top)) };
  });
}

/** `names` is what is left of each member's path below the folder.
 * @param {string} path @param {{names: string[], member: Member}[]} inside @returns {Entry[]} */
function archivedChildren(path, inside) {
  /** @type {Entry[]} */
  const children = [];
  /** @type {Map<string, typeof inside>} */
  const folders = new Map();
  for (const { names: [name, ...names], member } of inside) {
    if (names.length) {
      if (!folders.has(name)) folders.set(name, []);
      folders.get(name)?.push({ names, member });
    } else if (!member.path.endsWith("/")) {
      children.push({ path: `${path}/${name}`, name, read: member.read, member });
    }
  }
  for (const [name, members] of folders) {
    children.push({ path: `${path}/${name}`, name, children: () => archivedChildren(`${path}/${name}`, members) });
  }
  return children.sort(byName);
}

/** A ZIP file as a folder. `refuse` is told of each path that is left out.
 * @param {Entry} file @param {Buffer} bytes @param {(error: Unreadable) => void} refuse @returns {Entry} */
export function unzipped(file, bytes, refuse) {
  const members = unzip(bytes);
  const byPath = new Map(members.map((member) => [member.path, member]));
  if (byPath.size < members.length) {
    refuse(new Unreadable("archive", "has two files with the same path, and only one of them was read"));
  }
  /** @type {{names: string[], member: Member}[]} */
  const inside = [];
  for (const [path, member] of byPath) {
    const names = path.split("/").filter((name) => name !== "" && name !== ".");
    if (/^(\/|.:\/)/.test(path) || names.includes("..")) {
      refuse(new Unreadable("archive", `has a path that leaves it: \`${path}\``));
    } else if (Buffer.byteLength(path) > PATH_BYTES) {
      refuse(new Unreadable("archive", `has a path over the limit of ${PATH_BYTES} bytes`));
    } else if (names.length) {
      inside.push({ names, member });
    }
  }
  const stem = file.name.slice(0, -".zip".length);
  return { path: file.path, name: stem, children: () => archivedChildren(file.path, inside) };
}

// Reads a ZIP file in memory.

import { deflateRawSync, gunzipSync, inflateRawSync } from "node:zlib";

import { Unreadable } from "./decode.mjs";

/** A file in an archive. `read` throws `Unreadable`.
 * @typedef {{path: string, size: number, packedSize: number, read: () => Buffer}} Member */

const END = Buffer.from("PK\x05\x06");
const END_64 = Buffer.from("PK\x06\x06");
const LISTING = 0x02014b50;
const FILE = 0x04034b50;
const STORED = 0;
const DEFLATED = 8;
/** In a field of four bytes, this says that the number is in a ZIP64 record. */
const ELSEWHERE = 0xffffffff;
const GZIP_HEADER = Buffer.from([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0]);
/** Bytes 128 to 165 of code page 437, which are its letters. Windows may write names in it. */
const DOS_LETTERS = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑ";

/** @param {Buffer} bytes */
function decodePath(bytes) {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => (byte < 128 ? String.fromCharCode(byte) : (DOS_LETTERS[byte - 128] ?? "\ufffd"))).join("");
  }
}

/** The numbers in an entry's ZIP64 record. @param {Buffer} extra */
function largeNumbers(extra) {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== 1) continue;
    const length = extra.readUInt16LE(at + 2) >> 3;
    return Array.from({ length }, (_, index) => Number(extra.readBigUInt64LE(at + 4 + 8 * index)));
  }
  return [];
}

/** Throws unless the bytes have this checksum. Every Node can test one as the end of a gzip stream.
 * @param {Buffer} bytes @param {number} checksum */
function verify(bytes, checksum) {
  const end = Buffer.alloc(8);
  end.writeUInt32LE(checksum, 0);
  end.writeUInt32LE(bytes.length, 4);
  gunzipSync(Buffer.concat([GZIP_HEADER, deflateRawSync(bytes, { level: 0 }), end]));
}

/** `listing` is the file's entry in the directory. @param {Buffer} archive @param {Buffer} listing
 * @param {{size: number, packedSize: number, offset: number}} place */
function extract(archive, listing, { size, packedSize, offset }) {
  const method = listing.readUInt16LE(10);
  const isLink = listing.readUInt16LE(40) >> 12 === 0o12;
  if (isLink) throw new Unreadable("archive", "is a symbolic link, which is not followed in a ZIP file");
  if (listing.readUInt16LE(8) & 1) throw new Unreadable("archive", "is protected by a password");
  if (method !== STORED && method !== DEFLATED) {
    throw new Unreadable("archive", "is compressed by another method than Deflate");
  }
  try {
    if (archive.readUInt32LE(offset) !== FILE) throw new Error("it is not where it is listed");
    const start = offset + 30 + archive.readUInt16LE(offset + 26) + archive.readUInt16LE(offset + 28);
    const packed = archive.subarray(start, start + packedSize);
    const bytes = method === STORED ? packed : inflateRawSync(packed, { maxOutputLength: size + 1 });
    if (bytes.length !== size) throw new Error("it is not of the size that is stated");
    verify(bytes, listing.readUInt32LE(16));
    return bytes;
  } catch {
    throw new Unreadable("archive", "is damaged");
  }
}

/** Where the directory starts, and its number of entries. @param {Buffer} archive */
function findDirectory(archive) {
  const end = archive.lastIndexOf(END);
  if (end < 0) throw new Error("it has no directory");
  const start = archive.readUInt32LE(end + 16);
  if (start !== ELSEWHERE) return { start, count: archive.readUInt16LE(end + 10) };
  const end64 = archive.lastIndexOf(END_64, end);
  return { start: Number(archive.readBigUInt64LE(end64 + 48)), count: Number(archive.readBigUInt64LE(end64 + 32)) };
}

/** @param {Buffer} archive */
function listMembers(archive) {
  const { start, count } = findDirectory(archive);
  /** @type {Member[]} */
  const members = [];
  let listing = archive.subarray(start);
  while (members.length < count) {
    const own = listing;
    if (own.readUInt32LE(0) !== LISTING) throw new Error("its directory is broken");
    const pathEnd = 46 + own.readUInt16LE(28);
    const extraEnd = pathEnd + own.readUInt16LE(30);
    const large = largeNumbers(own.subarray(pathEnd, extraEnd));
    const fields = [24, 20, 42].map((at) => own.readUInt32LE(at));
    const [size, packedSize, offset] = fields.map((field) => (field === ELSEWHERE ? (large.shift() ?? field) : field));
    const path = decodePath(own.subarray(46, pathEnd)).normalize("NFC").replaceAll("\\", "/");
    members.push({ path, size, packedSize, read: () => extract(archive, own, { size, packedSize, offset }) });
    listing = own.subarray(extraEnd + own.readUInt16LE(32));
  }
  return members;
}

/** The files and folders of an archive. Throws `Unreadable`. @param {Buffer} archive */
export function unzip(archive) {
  try {
    return listMembers(archive);
  } catch {
    throw new Unreadable("archive", "is damaged, or is not a ZIP file");
  }
}

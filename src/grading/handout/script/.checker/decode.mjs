// Bytes to text, however an editor saved them, by the rules of the lap-doc program.

/** The most bytes in one answer. */
export const FILE_BYTES = 32 << 20;

/** Bytes 128 to 159 of Windows-1252. The others are their own code points. */
const WINDOWS_SIGNS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const NOT_TEXT = "is not text in one encoding that can be told; save it as UTF-8";

/** Why a file cannot be read. The message goes after the file's name. */
export class Unreadable extends Error {
  /** @param {string} code @param {string} reason */
  constructor(code, reason) {
    super(reason);
    this.code = code;
  }
}

/** @param {number} size */
export function requireWithinLimit(size) {
  if (size > FILE_BYTES) {
    throw new Unreadable("limit", `is over the limit of ${FILE_BYTES >> 20} MiB for a source file`);
  }
}

/** @param {Buffer} bytes @param {string} hex */
function startsWith(bytes, hex) {
  return bytes.toString("hex", 0, hex.length / 2) === hex;
}

/** The encoding, and the length of its byte-order mark. UTF-16 without one shows itself by the
 * zero half of each ASCII character. @param {Buffer} bytes @returns {[string, number]} */
function encodingOf(bytes) {
  if (startsWith(bytes, "efbbbf")) return ["utf-8", 3];
  if (startsWith(bytes, "fffe")) return ["utf-16le", 2];
  if (startsWith(bytes, "feff")) return ["utf-16be", 2];
  const sample = bytes.subarray(0, 4096);
  const even = sample.filter((byte, index) => byte === 0 && index % 2 === 0).length;
  const odd = sample.filter((byte, index) => byte === 0 && index % 2 === 1).length;
  const zeros = Math.max(even, odd);
  if (zeros * 32 <= sample.length || zeros < 2) return ["utf-8", 0];
  return [odd > even ? "utf-16le" : "utf-16be", 0];
}

/** @param {Buffer} bytes @param {string} encoding */
function decodeAs(bytes, encoding) {
  try {
    const decoder = new TextDecoder(encoding, { fatal: encoding === "utf-8", ignoreBOM: true });
    return { text: decoder.decode(bytes), isGuessed: false };
  } catch {
    // Some versions of Node take Windows-1252 for Latin-1.
    const text = bytes.toString("latin1").replace(/[\x80-\x9f]/g, (sign) => WINDOWS_SIGNS[sign.charCodeAt(0) - 0x80]);
    return { text, isGuessed: true };
  }
}

/** The text with LF line ends, and whether it was taken for Windows-1252. Throws `Unreadable`.
 * @param {Buffer} bytes */
export function decode(bytes) {
  requireWithinLimit(bytes.length);
  if (startsWith(bytes, "fffe0000") || startsWith(bytes, "0000feff")) {
    throw new Unreadable("encoding", "is in UTF-32; save it as UTF-8");
  }
  const [encoding, mark] = encodingOf(bytes);
  const isMixed = encoding !== "utf-8" && /(```|~~~)lap/i.test(bytes.toString("latin1"));
  const { text, isGuessed } = decodeAs(bytes.subarray(mark), encoding);
  if (isMixed || text.includes("\0")) throw new Unreadable("encoding", NOT_TEXT);
  return { text: text.replace(/\r\n?/g, "\n"), isGuessed };
}

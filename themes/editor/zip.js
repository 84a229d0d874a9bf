// Writes a ZIP file.
/* exported crc32, zip */

/** @param {Uint8Array} bytes */
function crc32(bytes) {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

/** Each field is a number and how many bytes it takes, the lowest first. @param {number[][]} fields */
function zipRecord(fields) {
  const bytes = [];
  for (const [number, width] of fields) {
    for (let place = 0; place < width; place++) bytes.push((number >>> (8 * place)) & 255);
  }
  return new Uint8Array(bytes);
}

/** The fields that stand both before a file and in the directory. @param {Uint8Array} name @param {Uint8Array} data */
function zipFileFields(name, data) {
  return [
    [20, 2], // It needs version 2.0.
    [0x800, 2], // Its name is in UTF-8.
    [0, 2], // It is not compressed.
    [0x210000, 4], // It is dated 1980-01-01.
    [crc32(data), 4],
    [data.length, 4], // Packed.
    [data.length, 4], // Unpacked.
    [name.length, 2],
    [0, 2], // It has no extra field.
  ];
}

/** A file's record in the directory. @param {number[][]} fileFields @param {number} offset */
function zipListing(fileFields, offset) {
  return zipRecord([
    [0x02014b50, 4],
    [0x314, 2], // It is from Unix, or `unzip` would take its name for one of MS-DOS.
    ...fileFields,
    [0, 2], // It has no comment.
    [0, 2], // It is on the first disk.
    [0, 2], // It is not said to be text.
    [0o100644 << 16, 4], // It is a plain file.
    [offset, 4],
  ]);
}

/** An archive without compression. @type {(files: [string, string][]) => Blob} */
function zip(files) {
  /** @type {BlobPart[]} */
  const entries = [];
  /** @type {BlobPart[]} */
  const directory = [];
  let offset = 0;
  for (const [path, text] of files) {
    const name = new TextEncoder().encode(path);
    const data = new TextEncoder().encode(text);
    const fileFields = zipFileFields(name, data);
    const header = zipRecord([[0x04034b50, 4], ...fileFields]);
    entries.push(header, name, data);
    directory.push(zipListing(fileFields, offset), name);
    offset += header.length + name.length + data.length;
  }
  const end = zipRecord([
    [0x06054b50, 4],
    [0, 4], // There is only one disk.
    [files.length, 2], // On this disk.
    [files.length, 2], // In all.
    [new Blob(directory).size, 4],
    [offset, 4],
    [0, 2], // There is no comment.
  ]);
  return new Blob([...entries, ...directory, end], { type: "application/zip" });
}

//! Bytes to text, however an editor saved them.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// The text with LF line ends, and the offset of the first character that had to be guessed.
///
/// `None` if some of it would be misread, since no block could be found in that part. A shell's
/// `>>` makes such files, by adding UTF-16 to UTF-8 or the reverse.
pub(crate) fn decode(bytes: Vec<u8>) -> Option<(String, Option<usize>)> {
    let (encoding, mark) = Encoding::for_bom(&bytes).unwrap_or_else(|| (unmarked(&bytes), 0));
    if encoding != UTF_8 && bytes.windows(6).any(is_narrow_fence) {
        return None;
    }
    Some(decode_as(encoding, bytes, mark)).filter(|(text, _)| !has_byte(text, 0))
}

/// Several times as quick as `contains`.
fn has_byte(text: &str, byte: u8) -> bool {
    memchr::memchr(byte, text.as_bytes()).is_some()
}

fn is_narrow_fence(bytes: &[u8]) -> bool {
    [b"```lap", b"~~~lap"].iter().any(|fence| bytes.eq_ignore_ascii_case(*fence))
}

/// `mark` is the length of the byte-order mark.
fn decode_as(encoding: &'static Encoding, bytes: Vec<u8>, mark: usize) -> (String, Option<usize>) {
    if encoding != UTF_8 {
        let text = encoding.decode_without_bom_handling(&bytes[mark..]).0;
        return (unix_lines(text.into_owned()), None);
    }
    let mut bytes = bytes;
    bytes.drain(..mark);
    match String::from_utf8(bytes) {
        Ok(text) => (unix_lines(text), None),
        Err(error) => {
            let valid = &error.as_bytes()[..error.utf8_error().valid_up_to()];
            (windows_text(error.as_bytes()), Some(windows_text(valid).len()))
        }
    }
}

fn windows_text(bytes: &[u8]) -> String {
    unix_lines(WINDOWS_1252.decode_without_bom_handling(bytes).0.into())
}

/// Counts the zeros among every second byte, starting at `first`.
fn alternate_zeros(bytes: &[u8], first: usize) -> usize {
    bytes.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count()
}

/// UTF-16 without a byte-order mark shows itself by the zero half of each ASCII character.
/// Read as UTF-8, it would be a valid text in which no block is found.
fn unmarked(bytes: &[u8]) -> &'static Encoding {
    let sample = &bytes[..bytes.len().min(4096)];
    if !sample.contains(&0) {
        return UTF_8;
    }
    let even = alternate_zeros(sample, 0);
    let odd = alternate_zeros(sample, 1);
    if even.max(odd) * 32 <= sample.len() || even.max(odd) < 2 {
        UTF_8
    } else if odd > even {
        UTF_16LE
    } else {
        UTF_16BE
    }
}

/// A file's text with its own line ends, and the way back to its bytes.
pub(crate) struct EncodedText<'a> {
    pub(crate) text: String,
    mark: &'a [u8],
    encoding: &'static Encoding,
}

impl<'a> EncodedText<'a> {
    /// `None` if writing the text back would not give these bytes.
    pub(crate) fn new(bytes: &'a [u8]) -> Option<EncodedText<'a>> {
        let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked(bytes), 0));
        let (mark, rest) = bytes.split_at(mark);
        let guessed = encoding == UTF_8 && str::from_utf8(rest).is_err();
        let encoding = if guessed { WINDOWS_1252 } else { encoding };
        let text = encoding.decode_without_bom_handling(rest).0.into_owned();
        Some(EncodedText { text, mark, encoding })
            .filter(|saved| saved.encode(&saved.text).is_some_and(|again| again == bytes))
    }

    /// Another text, saved in the same way. `None` if the encoding lacks one of its characters.
    pub(crate) fn encode(&self, text: &str) -> Option<Vec<u8>> {
        let mut bytes = self.mark.to_vec();
        if self.encoding == UTF_16LE {
            bytes.extend(text.encode_utf16().flat_map(u16::to_le_bytes));
        } else if self.encoding == UTF_16BE {
            bytes.extend(text.encode_utf16().flat_map(u16::to_be_bytes));
        } else {
            let (encoded, _, lossy) = self.encoding.encode(text);
            bytes.extend((!lossy).then_some(encoded)?.iter());
        }
        Some(bytes)
    }
}

pub(crate) fn unix_lines(text: String) -> String {
    if has_byte(&text, b'\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text }
}

//! Text from a file, made safe to print on a terminal or in a CI service's log.

/// Characters shown of one line of a message or a note.
const LINE: usize = 600;

pub(super) fn escape_lines(text: &str) -> String {
    text.lines().map(escape_line).collect::<Vec<_>>().join("\n")
}

/// Makes visible whatever would steer a terminal or reorder the text, and shortens a long line.
/// What a CI service would take for a command in its log gets a zero-width space.
pub(super) fn escape_line(line: &str) -> String {
    let mut characters = line.chars();
    let mut shown: String = characters.by_ref().take(LINE).map(visible).collect();
    if characters.next().is_some() {
        shown.push('…');
    }
    let guard = if shown.trim_start().starts_with("::") { "\u{200b}" } else { "" };
    guard.to_owned() + &shown.replace("##[", "##\u{200b}[").replace("##vso[", "##\u{200b}vso[")
}

fn visible(character: char) -> char {
    match character {
        '\t' => character,
        '\0'..='\x1f' => char::from_u32(0x2400 + u32::from(character)).unwrap_or('\u{fffd}'),
        '\x7f'..='\u{9f}'
        | '\u{2028}'..='\u{202e}'
        | '\u{2066}'..='\u{2069}'
        | '\u{fffe}'
        | '\u{ffff}' => '\u{fffd}',
        _ => character,
    }
}

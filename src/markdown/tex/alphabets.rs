//! Unicode's mathematical alphabets. Browsers know no `mathvariant` other than `normal`.

/// The first capital, the first digit and the first Greek capital of a variant's alphabets.
fn starts(variant: &str) -> Option<(u32, Option<u32>, Option<u32>)> {
    Some(match variant {
        "bold" => (0x1D400, Some(0x1D7CE), Some(0x1D6A8)),
        "italic" => (0x1D434, None, Some(0x1D6E2)),
        "bold-italic" => (0x1D468, Some(0x1D7CE), Some(0x1D71C)),
        "script" => (0x1D49C, None, None),
        "fraktur" => (0x1D504, None, None),
        "double-struck" => (0x1D538, Some(0x1D7D8), None),
        "sans-serif" => (0x1D5A0, Some(0x1D7E2), None),
        "bold-sans-serif" => (0x1D5D4, Some(0x1D7EC), Some(0x1D756)),
        "sans-serif-italic" => (0x1D608, Some(0x1D7E2), None),
        "sans-serif-bold-italic" => (0x1D63C, Some(0x1D7EC), Some(0x1D790)),
        "monospace" => (0x1D670, Some(0x1D7F6), None),
        _ => return None,
    })
}

/// Letters that Unicode had before the alphabets, and so left out of them.
fn older_letter(variant: &str, letter: char) -> Option<char> {
    let (plain, styled) = match variant {
        "italic" => ("h", "ℎ"),
        "script" => ("BEFHILMRego", "ℬℰℱℋℐℒℳℛℯℊℴ"),
        "fraktur" => ("CHIRZ", "ℭℌℑℜℨ"),
        "double-struck" => ("CHNPQRZ", "ℂℍℕℙℚℝℤ"),
        _ => return None,
    };
    styled.chars().nth(plain.find(letter)?)
}

/// The character in a variant, if Unicode has it.
pub(super) fn styled(variant: &str, character: char) -> Option<char> {
    if let Some(letter) = older_letter(variant, character) {
        return Some(letter);
    }
    let (latin, digits, greek) = starts(variant)?;
    let (start, first) = match character {
        'A'..='Z' => (latin, 'A'),
        'a'..='z' => (latin + 26, 'a'),
        '0'..='9' => (digits?, '0'),
        'Α'..='Ω' => (greek?, 'Α'),
        'α'..='ω' => (greek? + 26, 'α'),
        'ϵ' => (greek? + 52, 'ϵ'),
        'ϕ' => (greek? + 55, 'ϕ'),
        _ => return None,
    };
    char::from_u32(start + u32::from(character) - u32::from(first))
}

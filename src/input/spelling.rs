//! Rows as people type them and spreadsheets save them, to ASCII numbers and spaces.

use super::cells;
use std::borrow::Cow;

/// Only digits and ASCII spaces. It never stops early, which lets it check many bytes at once.
pub fn is_plain(bytes: &[u8]) -> bool {
    bytes.iter().fold(true, |plain, &byte| {
        plain & (byte.is_ascii_digit() | (byte == b' ') | matches!(byte, b'\t'..=b'\r'))
    })
}

/// Zero-width characters that come along when text is pasted or files are joined.
pub fn is_invisible(character: char) -> bool {
    matches!(character, '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{FEFF}')
}

/// The ASCII spelling of any space within a line, or of a full-width digit, sign or separator.
pub fn narrow(character: char) -> char {
    match character {
        '\u{FF10}'..='\u{FF19}' => char::from(b'0' + (character as u32 - 0xFF10) as u8),
        '\u{FF0B}' => '+',
        '\u{FF0D}' | '\u{2212}' => '-',
        '\u{FF0C}' | '\u{3001}' => ',',
        '\u{FF1B}' => ';',
        '\r' | '\n' => character,
        _ if character.is_whitespace() => ' ',
        _ => character,
    }
}

/// A line narrowed, with no spaces or invisible characters at its ends.
pub fn tidy(line: &str) -> String {
    let trimmed = line.trim_matches(|c: char| c.is_whitespace() || is_invisible(c));
    trimmed.chars().map(narrow).collect()
}

/// Tidies every line, and puts spaces between the cells of a spreadsheet's row.
pub fn respell(text: &str) -> Cow<'_, str> {
    if is_plain(text.as_bytes()) {
        return text.into();
    }
    let mut plain = String::with_capacity(text.len() + 1);
    for line in text.split("\r\n").flat_map(|run| run.split(['\r', '\n'])) {
        let row = tidy(line);
        match cells::three(&row) {
            Some([first, second, third]) => plain.extend([first, " ", second, " ", third]),
            None if cells::are_empty(&row) => {}
            None => plain.push_str(&row),
        }
        plain.push('\n');
    }
    plain.into()
}

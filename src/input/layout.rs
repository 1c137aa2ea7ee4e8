//! Where the game's rows begin and end, between any text above and below them.

use super::cells;
use super::lines::{before, lines};
use super::numbers;
use super::spelling::{is_invisible, narrow, respell, tidy};

#[derive(PartialEq)]
pub enum Kind {
    Blank,
    Text,
    Row,
    /// Three cells, of which the first starts with a number in quotes.
    QuotedRow,
}

/// The titles, the rows, and the rest from the next line of text on. Any of them may be empty.
pub fn split(bytes: &[u8]) -> [&[u8]; 3] {
    let cut = |first_row: Option<&[u8]>, text: Option<&[u8]>| {
        let offset = |line: Option<&[u8]>| line.map_or(bytes, |line| before(bytes, line)).len();
        let (start, end) = (offset(first_row), offset(text));
        [&bytes[..start], &bytes[start..end], &bytes[end..]]
    };
    // Quoted numbers above bare ones may name the columns, as "1","2","3" does. M tells, whether
    // any text further down is a postscript or a mistyped row.
    let m_fits =
        |part: &[u8]| str::from_utf8(part).is_ok_and(|part| numbers::m_fits(&respell(part)));
    let is_game = |[titles, rows, _]: &[&[u8]; 3]| m_fits(rows) || m_fits(&bytes[titles.len()..]);
    // The first quoted row, and the first text below it.
    let (mut quoted, mut text) = (None, None);
    let mut lines = lines(bytes);
    while let Some(line) = lines.next() {
        match kind_of(line) {
            Kind::QuotedRow => quoted = quoted.or(Some(line)),
            Kind::Text if quoted.is_some() => text = text.or(Some(line)),
            Kind::Row => {
                let later_text = lines.find(|line| kind_of(line) == Kind::Text);
                let from_quoted = quoted.map(|_| cut(quoted, text.or(later_text)));
                return from_quoted
                    .filter(is_game)
                    .unwrap_or(cut(Some(line), later_text));
            }
            Kind::Blank | Kind::Text => {}
        }
    }
    cut(quoted, text)
}

/// Text starts with neither a digit nor a sign. To take the first row for a title would shift every
/// field, so a row is also recognised behind invisible characters and in unsupported encodings.
pub fn kind_of(line: &[u8]) -> Kind {
    let Ok(text) = str::from_utf8(line) else {
        return legacy_kind_of(line);
    };
    let is_filler = |c| matches!(c, ' ' | ',' | ';') || is_invisible(c);
    match text.chars().map(narrow).find(|&c| !is_filler(c)) {
        None => Kind::Blank,
        Some(c) if starts_number(c) => Kind::Row,
        Some('"') => quoted_kind_of(&tidy(text)),
        Some(_) => Kind::Text,
    }
}

fn quoted_kind_of(row: &str) -> Kind {
    match cells::three(row) {
        Some([first, ..]) if first.starts_with(starts_number) => Kind::QuotedRow,
        None if cells::are_empty(row) => Kind::Blank,
        _ => Kind::Text,
    }
}

fn starts_number(character: char) -> bool {
    character.is_numeric() || matches!(character, '+' | '-')
}

/// For a line that is not UTF-8. Among the game's rows, such a line refuses the input.
fn legacy_kind_of(line: &[u8]) -> Kind {
    let mut rest = line;
    loop {
        rest = match rest.trim_ascii_start() {
            // Wide and no-break spaces in Shift_JIS, EUC and Latin-1.
            [0x81, 0x40, rest @ ..] | [0xA1, 0xA1, rest @ ..] | [0xA0, rest @ ..] => rest,
            // Digits and signs in ASCII, Shift_JIS and EUC.
            [b'0'..=b'9' | b'+' | b'-', ..]
            | [0x82, 0x4F..=0x58, ..]
            | [0x81, 0x7B | 0x7C, ..]
            | [0xA3, 0xB0..=0xB9 | 0xAB | 0xAD, ..]
            | [0xA1, 0xDC | 0xDD, ..] => return Kind::Row,
            _ if line.iter().any(is_binary) => return Kind::Row,
            _ => return Kind::Text,
        };
    }
}

pub fn is_binary(byte: &u8) -> bool {
    byte.is_ascii_control() && !byte.is_ascii_whitespace()
}

//! Where the titles end and the game begins.

use super::cells;
use super::lines::lines;
use super::spelling::{is_invisible, narrow, respell, tidy};

#[derive(PartialEq)]
pub enum Kind {
    Blank,
    Title,
    Row,
    /// Three cells, of which the first starts with a number in quotes.
    QuotedRow,
}

/// The offset of the first row's line, if there is one.
pub fn find(bytes: &[u8]) -> Option<usize> {
    let mut quoted = None;
    for (offset, line) in lines(bytes) {
        match kind_of(line) {
            Kind::QuotedRow => quoted = quoted.or(Some(offset)),
            Kind::Row => {
                // Quoted numbers above bare ones may name the columns, as "1","2","3" does. M tells.
                let above = quoted.filter(|&above| m_fits(&bytes[above..]));
                return above.or(Some(offset));
            }
            Kind::Blank | Kind::Title => {}
        }
    }
    quoted
}

/// Whether the text opens with three numbers, of which the second counts the rows after them.
fn m_fits(bytes: &[u8]) -> bool {
    let text = respell(str::from_utf8(bytes).unwrap_or_default());
    let mut numbers = text.split_whitespace().map(str::parse::<usize>);
    match [numbers.next(), numbers.next(), numbers.next()] {
        [Some(Ok(_)), Some(Ok(m)), Some(Ok(_))] => m.checked_mul(3) == Some(numbers.count()),
        _ => false,
    }
}

/// A title starts with neither a digit nor a sign. To take the first row for one would shift every
/// field, so a row is also recognised behind invisible characters and in unsupported encodings.
pub fn kind_of(line: &[u8]) -> Kind {
    let Ok(text) = str::from_utf8(line) else {
        return legacy_kind_of(line);
    };
    let is_filler = |c| matches!(c, ' ' | ',' | ';') || is_invisible(c);
    let starts_number = |c: char| c.is_numeric() || matches!(c, '+' | '-');
    match text.chars().map(narrow).find(|&c| !is_filler(c)) {
        None => Kind::Blank,
        Some(c) if starts_number(c) => Kind::Row,
        Some('"') => match cells::three(&tidy(text)) {
            Some([first, ..]) if first.starts_with(starts_number) => Kind::QuotedRow,
            _ => Kind::Title,
        },
        Some(_) => Kind::Title,
    }
}

/// For a line that is not UTF-8. To call it a row is to refuse the input.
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
            _ => return Kind::Title,
        };
    }
}

pub fn is_binary(byte: &u8) -> bool {
    byte.is_ascii_control() && !byte.is_ascii_whitespace()
}

//! The lines above the first row that are no part of the game, such as `Sample Input 1`.

use super::encoding::NOT_TEXT;
use super::excerpt::excerpt;
use super::spelling::{is_invisible, narrow};

/// Overwrites the titles above the first row with spaces, so that lines keep their numbers.
pub fn blank(bytes: &mut [u8]) -> Result<Option<String>, &'static str> {
    let mut first_title = None;
    let mut count = 0;
    let mut readable = true;
    let mut found_row = false;
    for line in bytes.split_mut(|byte| matches!(byte, b'\r' | b'\n')) {
        match kind_of(line) {
            Line::Blank => {}
            Line::Row => {
                found_row = true;
                break;
            }
            Line::Title => {
                readable &= str::from_utf8(line).is_ok() && !line.iter().any(is_binary);
                first_title.get_or_insert_with(|| {
                    // Only the start is shown, and decoding a whole line could treble its size.
                    let title = line.trim_ascii();
                    excerpt(&String::from_utf8_lossy(&title[..title.len().min(200)]))
                });
                count += 1;
                line.fill(b' ');
            }
        }
    }
    if !found_row && !readable {
        return Err(NOT_TEXT);
    }
    Ok(first_title.map(|title| match count {
        1 => format!("skipped the title \"{title}\""),
        2 => format!("skipped the title \"{title}\" and 1 other"),
        _ => format!("skipped the title \"{title}\" and {} others", count - 1),
    }))
}

enum Line {
    Blank,
    Title,
    Row,
}

/// A title starts with neither a digit nor a sign. To take the first row for one would shift every
/// field, so a row is also recognised behind invisible characters and in unsupported encodings.
fn kind_of(line: &[u8]) -> Line {
    let Ok(text) = str::from_utf8(line) else {
        return legacy_kind_of(line);
    };
    let is_filler = |c: char| matches!(c, ' ' | ',' | ';') || is_invisible(c);
    match text.chars().map(narrow).find(|&c| !is_filler(c)) {
        None => Line::Blank,
        Some(c) if c.is_numeric() || matches!(c, '+' | '-') => Line::Row,
        Some(_) => Line::Title,
    }
}

/// For a line that is not UTF-8. To call it a row is to refuse the input.
fn legacy_kind_of(line: &[u8]) -> Line {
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
            | [0xA1, 0xDC | 0xDD, ..] => return Line::Row,
            _ if line.iter().any(is_binary) => return Line::Row,
            _ => return Line::Title,
        };
    }
}

fn is_binary(byte: &u8) -> bool {
    byte.is_ascii_control() && !byte.is_ascii_whitespace()
}

//! Bytes as people save them, to numbers and spaces on the same lines as before.

use crate::encoding::{self, NOT_TEXT};
use crate::phrase::{counted, excerpt};

pub struct Text {
    pub rows: String,
    /// Says which titles were skipped, if any were.
    pub note: Option<String>,
}

pub fn normalise(bytes: Vec<u8>) -> Result<Text, String> {
    let mut bytes: Vec<u8> = encoding::decode(bytes)?;
    let mut note: Option<String> = None;
    let mut plain: bool = is_plain(&bytes);
    if !plain {
        if bytes.contains(&0) {
            return Err(NOT_TEXT.to_owned());
        }
        note = blank_titles(&mut bytes)?;
        plain = is_plain(&bytes);
    }
    let rows: String = String::from_utf8(bytes).map_err(|_| NOT_TEXT)?;
    let rows: String = if plain { rows } else { respell(&rows) };
    Ok(Text { rows, note })
}

/// Only digits and ASCII spaces. It never stops early, which lets it check many bytes at once.
fn is_plain(bytes: &[u8]) -> bool {
    bytes.iter().fold(true, |plain, &byte| {
        plain & (byte.is_ascii_digit() | (byte == b' ') | matches!(byte, b'\t'..=b'\r'))
    })
}

/// Overwrites the titles above the first row with spaces, so that lines keep their numbers.
fn blank_titles(bytes: &mut [u8]) -> Result<Option<String>, &'static str> {
    let mut first_title: Option<String> = None;
    let mut count: u64 = 0;
    let mut readable: bool = true;
    let mut found_row: bool = false;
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
                    let title: &[u8] = line.trim_ascii();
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
        _ => format!(
            "skipped the title \"{title}\" and {}",
            counted(count - 1, "other")
        ),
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
    let mut rest: &[u8] = line;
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

/// Zero-width characters that come along when text is pasted or files are joined.
fn is_invisible(character: char) -> bool {
    matches!(character, '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{FEFF}')
}

/// The ASCII spelling of a full-width digit, sign or separator, or of any space.
fn narrow(character: char) -> char {
    match character {
        '０'..='９' => char::from(b'0' + (character as u32 - '０' as u32) as u8),
        '＋' => '+',
        '－' | '−' => '-',
        '，' | '、' => ',',
        '；' => ';',
        _ if character.is_whitespace() => ' ',
        _ => character,
    }
}

/// Narrows every line, and puts spaces between the cells of a spreadsheet's row.
fn respell(text: &str) -> String {
    let mut plain: String = String::with_capacity(text.len() + 1);
    let mut narrowed: String = String::new();
    for line in text.split("\r\n").flat_map(|run| run.split(['\r', '\n'])) {
        narrowed.clear();
        narrowed.extend(line.chars().map(narrow));
        let row: &str = narrowed.trim_matches(|c| c == ' ' || is_invisible(c));
        match three_cells(row) {
            Some([first, second, third]) => plain.extend([first, " ", second, " ", third]),
            None if row.bytes().all(|byte| b" ,;".contains(&byte)) => {}
            None => plain.push_str(row),
        }
        plain.push('\n');
    }
    plain
}

/// Exactly three cells of one word each, before any empty ones. In other rows commas stay, so that
/// `45,000` is never two numbers.
fn three_cells(row: &str) -> Option<[&str; 3]> {
    let separator: char = if row.contains(';') { ';' } else { ',' };
    let filled: &str = row.trim_end_matches([' ', separator]);
    let (first, rest): (&str, &str) = filled.split_once(separator)?;
    let (second, third): (&str, &str) = rest.split_once(separator)?;
    let cells: [&str; 3] = [first, second, third].map(str::trim);
    let is_word = |cell: &&str| !cell.is_empty() && !cell.contains([' ', separator]);
    cells.iter().all(is_word).then_some(cells)
}

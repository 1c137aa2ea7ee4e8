//! Reads UTF-8, or UTF-16 with a byte-order mark; LF, CRLF or CR line ends; and a final Ctrl-Z.
//!
//! Skipped text may also be in Shift_JIS, EUC or Latin-1, which only this file knows of. Such a line is
//! a row or text as it would be in UTF-8, by its opening digit, narrow or wide. As a row it is refused,
//! except in two places. Above a whole game, one such as `1. a note` is skipped as it is in UTF-8. Below
//! the text that ends the rows, any is skipped, whatever it holds.

pub const NOT_TEXT: &str =
    "the input is not readable text; save it as UTF-8, or as UTF-16 with a byte-order mark";

const CTRL_Z: u8 = 0x1A;

/// UTF-8 with LF line ends, but any stray byte except NUL passes: it may be in a title.
pub fn decode(mut bytes: Vec<u8>) -> Result<Vec<u8>, String> {
    match bytes.as_slice() {
        [0xFF, 0xFE, rest @ ..] => bytes = from_utf16(rest, u16::from_le_bytes)?,
        [0xFE, 0xFF, rest @ ..] => bytes = from_utf16(rest, u16::from_be_bytes)?,
        [0xEF, 0xBB, 0xBF, ..] => drop(bytes.drain(..3)),
        _ => {}
    }
    if let [kept @ .., CTRL_Z] = bytes.trim_ascii_end() {
        bytes.truncate(kept.len());
    }
    if bytes.contains(&0) {
        return Err(NOT_TEXT.to_owned());
    }
    if bytes.contains(&b'\r') {
        end_lines_with_lf(&mut bytes);
    }
    Ok(bytes)
}

fn from_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<Vec<u8>, &'static str> {
    let (pairs, [] | [CTRL_Z]) = bytes.as_chunks() else {
        return Err(NOT_TEXT);
    };
    char::decode_utf16(pairs.iter().copied().map(unit))
        .collect::<Result<String, _>>()
        .map(String::into_bytes)
        .map_err(|_| NOT_TEXT)
}

fn end_lines_with_lf(bytes: &mut Vec<u8>) {
    let mut follows_cr = false;
    bytes.retain_mut(|byte| {
        let ends_crlf = follows_cr && *byte == b'\n';
        follows_cr = *byte == b'\r';
        if follows_cr {
            *byte = b'\n';
        }
        !ends_crlf
    });
}

/// Whether the line has control bytes, which text in none of those encodings has.
pub fn is_binary(line: &[u8]) -> bool {
    let is_control = |byte: &u8| byte.is_ascii_control() && !byte.is_ascii_whitespace();
    line.iter().any(is_control)
}

/// A line that is not UTF-8, with the digits, signs, commas and spaces of those encodings in ASCII, and
/// `?` for what is left unreadable. A pair is tried at every byte, so no digit is missed.
pub fn readable_part(mut line: &[u8]) -> String {
    let mut narrowed = Vec::with_capacity(line.len());
    loop {
        let (byte, length) = match *line {
            [] => break,
            [0x82, digit @ 0x4F..=0x58, ..] => (b'0' + (digit - 0x4F), 2),
            [0xA3, digit @ 0xB0..=0xB9, ..] => (b'0' + (digit - 0xB0), 2),
            [0x81, 0x7B, ..] | [0xA3, 0xAB, ..] | [0xA1, 0xDC, ..] => (b'+', 2),
            [0x81, 0x7C, ..] | [0xA3, 0xAD, ..] | [0xA1, 0xDD, ..] => (b'-', 2),
            [0x81, 0x43, ..] | [0xA1, 0xA4, ..] => (b',', 2),
            [0x81, 0x40, ..] | [0xA1, 0xA1, ..] => (b' ', 2),
            [0xA0, ..] => (b' ', 1),
            [byte, ..] => (byte, 1),
        };
        narrowed.push(byte);
        line = &line[length..];
    }
    let mut text = String::with_capacity(narrowed.len());
    for chunk in narrowed.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().first().map(|_| '?'));
    }
    text
}

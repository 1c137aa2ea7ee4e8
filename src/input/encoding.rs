//! Reads UTF-8, or UTF-16 with a byte-order mark; LF, CRLF or CR line ends; and a final Ctrl-Z.
//!
//! Skipped text may also be in Shift_JIS, EUC or Latin-1, which only this file knows of. Such a line is
//! a row if it opens with a digit, narrow or wide, and is refused, unless it lies below skipped text:
//! there it is skipped, whatever it holds. The check on titles sees only its ASCII digits.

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

/// Whether a line that is not UTF-8 is safe to skip: it is not binary data, and opens with no number.
pub fn is_legacy_text(line: &[u8]) -> bool {
    let mut rest = line.trim_ascii_start();
    // Wide and no-break spaces, then a sign, then a digit.
    while let [0x81, 0x40, tail @ ..] | [0xA1, 0xA1, tail @ ..] | [0xA0, tail @ ..] = rest {
        rest = tail.trim_ascii_start();
    }
    let unsigned = match rest {
        [b'+' | b'-', tail @ ..] | [0x81, 0x7B | 0x7C, tail @ ..] => tail,
        [0xA3, 0xAB | 0xAD, tail @ ..] | [0xA1, 0xDC | 0xDD, tail @ ..] => tail,
        _ => rest,
    };
    let is_binary = |byte: &u8| byte.is_ascii_control() && !byte.is_ascii_whitespace();
    match unsigned {
        [b'0'..=b'9', ..] | [0x82, 0x4F..=0x58, ..] | [0xA3, 0xB0..=0xB9, ..] => false,
        _ => !line.iter().any(is_binary),
    }
}

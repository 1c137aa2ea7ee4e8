//! Takes the marks of a file's encoding off its bytes.

pub const NOT_TEXT: &str =
    "the input is not readable text; save it as UTF-8, or as UTF-16 with a byte-order mark";

const CTRL_Z: u8 = 0x1A;

/// The bytes without a byte-order mark or a final Ctrl-Z, and with UTF-16 turned into UTF-8.
/// Other bytes pass unchecked, since a title may be in a legacy code page.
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

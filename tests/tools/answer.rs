//! Reads the answer in a NAME.out: one whole number, as an editor saves it or a page gives it.
//!
//! The file may be UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. Digits may be full-width,
//! and any dash is a minus. What cannot be seen is dropped, and anything else is refused.

pub fn read(bytes: &[u8]) -> Result<i64, String> {
    // The first that gives a number counts. The last would take half of a wide space for a digit.
    let texts = [
        str::from_utf8(bytes).ok().map(str::to_owned),
        from_wide(bytes, |unit| u16::from_le_bytes(unit).into()),
        from_wide(bytes, |unit| u16::from_be_bytes(unit).into()),
        from_wide(bytes, u32::from_le_bytes),
        from_wide(bytes, u32::from_be_bytes),
        from_legacy(bytes),
    ];
    let plain: Vec<_> = texts.iter().flatten().map(|text| plain(text)).collect();
    if let Some(answer) = plain.iter().find_map(|text| text.parse().ok()) {
        return Ok(answer);
    }
    if plain.iter().any(String::is_empty) {
        return Err("its .out file is empty".to_owned());
    }
    let opening: String = String::from_utf8_lossy(bytes)
        .trim()
        .chars()
        .take(40)
        .collect();
    Err(format!(
        "its .out file is not one whole number: {opening:?}"
    ))
}

/// A line end in single bytes may follow, as a tool that knows nothing of the encoding adds it.
fn from_wide<const WIDTH: usize>(bytes: &[u8], code: fn([u8; WIDTH]) -> u32) -> Option<String> {
    let bytes = bytes.strip_suffix(b"\r\n").unwrap_or(bytes);
    let (units, [] | [b'\n']) = bytes.as_chunks() else {
        return None;
    };
    units
        .iter()
        .map(|&unit| char::from_u32(code(unit)))
        .collect()
}

/// ASCII, with stray NULs, the no-break space and soft hyphen of Latin-1, and the wide space of EUC.
fn from_legacy(mut bytes: &[u8]) -> Option<String> {
    let mut text = String::new();
    loop {
        bytes = match bytes {
            [] => return Some(text),
            [0 | 0xA0 | 0xAD, rest @ ..] | [0xA1, 0xA1, rest @ ..] => rest,
            [0xEF, 0xBB, 0xBF, rest @ ..] => rest,
            [byte @ ..0x80, rest @ ..] => {
                text.push(char::from(*byte));
                rest
            }
            _ => return None,
        }
    }
}

fn plain(text: &str) -> String {
    let narrow = |c: char| match c {
        '\u{FF10}'..='\u{FF19}' => char::from(b'0' + (c as u32 - 0xFF10) as u8),
        '\u{2010}'..='\u{2015}' | '\u{2212}' | '\u{FE63}' | '\u{FF0D}' => '-',
        _ => c,
    };
    let seen: String = text
        .chars()
        .filter(|&c| !is_unseen(c))
        .map(narrow)
        .collect();
    seen.trim().to_owned()
}

/// The spaces and controls beyond ASCII, annotation marks, and what Unicode calls default-ignorable.
fn is_unseen(c: char) -> bool {
    let is_ignorable = matches!(
        u32::from(c),
        0xAD | 0x34F | 0x61C | 0x115F | 0x1160 | 0x17B4 | 0x17B5 | 0x180B..=0x180F
            | 0x200B..=0x200F | 0x202A..=0x202E | 0x2060..=0x206F | 0x3164 | 0xFE00..=0xFE0F
            | 0xFEFF | 0xFFA0 | 0xFFF0..=0xFFFB | 0x1BCA0..=0x1BCA3 | 0x1D173..=0x1D17A | 0xE0000..=0xE0FFF
    );
    is_ignorable || !c.is_ascii() && (c.is_whitespace() || c.is_control())
}

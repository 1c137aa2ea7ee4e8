//! Reads the answer in a NAME.out: one whole number, as an editor saves it or a page gives it.
//!
//! It may be UTF-8, UTF-16 or UTF-32. Digits may be full-width, any dash is a minus, and what cannot
//! be seen is dropped.

/// The answer, and a warning if more had to be dropped, as from `35円`.
pub fn read(bytes: &[u8]) -> Result<(i64, Option<String>), String> {
    let texts = [
        str::from_utf8(bytes).ok().map(str::to_owned),
        from_wide(bytes, |unit| u16::from_le_bytes(unit).into()),
        from_wide(bytes, |unit| u16::from_be_bytes(unit).into()),
        from_wide(bytes, u32::from_le_bytes),
        from_wide(bytes, u32::from_be_bytes),
    ];
    let plain: Vec<_> = texts.iter().flatten().map(|text| plain(text)).collect();
    if let Some(answer) = plain.iter().find_map(|text| text.parse().ok()) {
        return Ok((answer, None));
    }
    if plain.iter().any(String::is_empty) {
        return Err("its .out file is empty".to_owned());
    }
    let text = String::from_utf8_lossy(bytes);
    let opening: String = text.trim().chars().take(40).collect();
    let cause = format!("its .out file is not one whole number: {opening:?}");
    match ascii_number(&text) {
        Some(answer) => Ok((answer, Some(format!("{cause}; read as {answer}")))),
        None => Err(cause),
    }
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

/// A number that is all of the text's ASCII. Users' cases rely on this.
fn ascii_number(text: &str) -> Option<i64> {
    let ascii = text.replace(|c: char| c == '\0' || !c.is_ascii(), "");
    let number: i64 = ascii.trim().parse().ok()?;
    let before = text.split(|c: char| c.is_ascii_digit()).next()?;
    let has_minus = before.ends_with(is_dash) || before.contains('\u{2212}');
    Some(if has_minus && number > 0 {
        -number
    } else {
        number
    })
}

fn plain(text: &str) -> String {
    let narrow = |c: char| match c {
        '\u{FF10}'..='\u{FF19}' => char::from(b'0' + (c as u32 - 0xFF10) as u8),
        _ if is_dash(c) => '-',
        _ => c,
    };
    let seen = text.chars().filter(|&c| !is_unseen(c));
    String::from_iter(seen.map(narrow)).trim().to_owned()
}

fn is_dash(c: char) -> bool {
    matches!(u32::from(c), 0x2010..=0x2015 | 0x2212 | 0xFE63 | 0xFF0D)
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

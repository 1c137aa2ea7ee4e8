//! Rows as people type them and spreadsheets save them, to ASCII numbers and spaces.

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

/// The ASCII spelling of a full-width digit, sign or separator, or of any space.
pub fn narrow(character: char) -> char {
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
pub fn respell(text: &str) -> String {
    let mut plain = String::with_capacity(text.len() + 1);
    let mut narrowed = String::new();
    for line in text.split("\r\n").flat_map(|run| run.split(['\r', '\n'])) {
        narrowed.clear();
        narrowed.extend(line.chars().map(narrow));
        let row = narrowed.trim_matches(|c| c == ' ' || is_invisible(c));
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
    let separator = if row.contains(';') { ';' } else { ',' };
    let filled = row.trim_end_matches([' ', separator]);
    let (first, rest) = filled.split_once(separator)?;
    let (second, third) = rest.split_once(separator)?;
    let cells: [&str; 3] = [first, second, third].map(str::trim);
    let is_word = |cell: &&str| !cell.is_empty() && !cell.contains([' ', separator]);
    cells.iter().all(is_word).then_some(cells)
}

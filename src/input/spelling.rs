//! The plain spelling of one line. Any space, a full-width digit, sign or separator, and the Japanese
//! comma become ASCII. A row may be exactly three cells between commas or semicolons, with or without
//! double quotes, and then empty cells.
//!
//! Only the characters in `is_invisible` are dropped, and not between two digits, which may be one
//! number or two. Others, such as U+061C, U+2063 and U+202E, are refused in a row, though at the start
//! of a line the first two make it text. Numbers are read in the order in which they are stored, which
//! U+200F, U+202B and U+2067 can change on screen.

use std::borrow::Cow;

/// The direction mark that shows digits in reverse, so that `45` looks like 54.
pub const REVERSAL: char = '\u{202E}';

/// The line narrowed and trimmed, without its invisible characters.
pub fn tidy(line: &str) -> Cow<'_, str> {
    let trimmed = line.trim_matches(|c: char| c.is_whitespace() || is_invisible(c));
    if trimmed.chars().all(|c| narrow(c) == c && !is_invisible(c)) {
        return trimmed.into();
    }
    let mut tidy = String::with_capacity(trimmed.len());
    let mut held_back = None;
    for character in trimmed.chars().map(narrow) {
        if !is_invisible(character) {
            tidy.extend(held_back.take().filter(|_| character.is_ascii_digit()));
            tidy.push(character);
        } else if tidy.ends_with(|last: char| last.is_ascii_digit()) {
            held_back = Some(character);
        }
    }
    tidy.into()
}

/// Zero-width characters and direction marks that come with a copied number or joined files.
pub fn is_invisible(character: char) -> bool {
    matches!(character, '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{FEFF}')
        || matches!(character, '\u{202A}'..='\u{202D}' | '\u{2066}'..='\u{2069}')
}

fn narrow(character: char) -> char {
    match character {
        '\u{FF10}'..='\u{FF19}' => char::from(b'0' + (character as u32 - 0xFF10) as u8),
        '\u{FF0B}' => '+',
        '\u{FF0D}' | '\u{2212}' => '-',
        '\u{FF0C}' | '\u{3001}' => ',',
        '\u{FF1B}' => ';',
        _ if character.is_whitespace() => ' ',
        _ => character,
    }
}

/// ASCII in lower case, from either case or width. It is for titles: a row gets no more than `narrow`.
pub fn fold(character: char) -> char {
    let narrow = match character {
        '\u{FF01}'..='\u{FF5E}' => char::from((character as u32 - 0xFEE0) as u8),
        _ => character,
    };
    narrow.to_ascii_lowercase()
}

/// What follows `prefix`, if the text opens with it in either case or width.
pub fn strip_folded<'a>(text: &'a str, prefix: &str) -> Option<&'a str> {
    let mut rest = text.chars();
    let is_next = |wanted: char| rest.next().map(fold) == Some(wanted);
    prefix.chars().all(is_next).then_some(rest.as_str())
}

/// Each of one word. In other rows commas stay, so that `45,000` is never two numbers.
pub fn three_cells(row: &str) -> Option<[&str; 3]> {
    let mut cells = cells(row);
    let words = [cells.next()?, cells.next()?, cells.next()?];
    let is_word = |cell: &&str| !cell.is_empty() && !cell.contains(' ');
    (words.iter().all(is_word) && cells.all(str::is_empty)).then_some(words)
}

/// Whether the row opens with two cells, as `1,2` does, and `1 3 45,000` and `2,500 3 10` do not.
pub fn opens_with_cells(row: &str) -> bool {
    let opening = cells(row).take(2);
    opening.filter(|cell| !cell.contains(' ')).count() == 2
}

pub fn has_only_empty_cells(row: &str) -> bool {
    row.split([',', ';']).all(|cell| unquote(cell).is_empty())
}

/// A separator inside quotes is part of its cell.
fn cells(row: &str) -> impl Iterator<Item = &str> {
    let separator = if row.contains(';') { ';' } else { ',' };
    let mut is_quoted = false;
    let ends_cell = move |character| {
        is_quoted ^= character == '"';
        character == separator && !is_quoted
    };
    row.split(ends_cell).map(unquote)
}

fn unquote(cell: &str) -> &str {
    let cell = cell.trim();
    let inside = cell
        .strip_prefix('"')
        .and_then(|rest| rest.strip_suffix('"'));
    inside.map_or(cell, str::trim)
}

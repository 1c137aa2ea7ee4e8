//! A spreadsheet's row: cells between commas or semicolons, with or without quotes.

/// Exactly three cells of one word each, before any empty ones. In other rows commas stay, so that
/// `45,000` is never two numbers.
pub fn three(row: &str) -> Option<[&str; 3]> {
    let mut cells = split(row);
    let words = [cells.next()?, cells.next()?, cells.next()?];
    let is_word = |cell: &&str| !cell.is_empty() && !cell.contains(' ');
    (words.iter().all(is_word) && cells.all(str::is_empty)).then_some(words)
}

pub fn are_empty(row: &str) -> bool {
    row.split([',', ';']).all(|cell| unquote(cell).is_empty())
}

/// A separator inside quotes is part of its cell.
fn split(row: &str) -> impl Iterator<Item = &str> {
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

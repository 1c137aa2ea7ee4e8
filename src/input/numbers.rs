//! Counts the numbers in plain text, whatever their values.

use super::lines::line_of;

pub fn is_whole(word: &str) -> bool {
    let digits = word.strip_prefix(['+', '-']).unwrap_or(word);
    !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())
}

/// `None` if the line holds anything but whole numbers.
pub fn count(line: &str) -> Option<usize> {
    let words = line.split_whitespace();
    words.map(|word| is_whole(word).then_some(1)).sum()
}

/// Whether the text opens with three numbers, of which the second counts the rows after them.
pub fn m_fits(rows: &str) -> bool {
    let first_row: Vec<_> = rows.split_whitespace().take(3).collect();
    let rest = rows.split_whitespace().skip(3).count();
    let fits = |m: &str| rest.is_multiple_of(3) && m.parse() == Ok(rest / 3);
    matches!(first_row[..], [n, m, p] if is_whole(n) && fits(m) && is_whole(p))
}

pub struct RaggedRow {
    pub line: usize,
    /// How many numbers come before it.
    pub index: usize,
    pub count: usize,
}

/// The first line, up to that of the token `last`, whose count is no multiple of three. It shifts all
/// that follows. Line breaks are free, though, so a line is blamed only if the file is in rows and M
/// does not fit.
pub fn ragged_row(rows: &str, last: usize) -> Option<RaggedRow> {
    let lines = || rows.split(['\r', '\n']);
    if m_fits(rows) || !lines().any(|line| count(line) == Some(3)) {
        return None;
    }
    let mut index = 0;
    for row in lines() {
        let count = count(row).filter(|_| index <= last)?;
        if !count.is_multiple_of(3) {
            let line = line_of(rows, row);
            return Some(RaggedRow { line, index, count });
        }
        index += count;
    }
    None
}

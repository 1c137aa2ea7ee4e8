//! Finds and counts the numbers in plain text, whatever their values.

pub fn is_whole(word: &str) -> bool {
    let digits = word.strip_prefix(['+', '-']).unwrap_or(word);
    !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())
}

/// The digits that the text opens with, if any, and the rest.
pub fn split_digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}

/// What stands before the first digit, and the rest.
pub fn split_gap(text: &str) -> Option<(&str, &str)> {
    Some(text.split_at(text.bytes().position(|byte| byte.is_ascii_digit())?))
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

//! Finds a first row that looks like a title, as `Input: 3 3 10` does. The rows below it would be its
//! edges, so their greatest vertex is its N and their count is its M.

use super::lines::{before, lines};
use super::spelling::narrow;

const MONTHS: &str =
    "january february march april may june july august september october november december";
/// Japanese for year, month, day, hour and minute.
const UNITS: [char; 5] = ['\u{5E74}', '\u{6708}', '\u{65E5}', '\u{6642}', '\u{5206}'];

/// If N, M and any third number follow each other in the titles: M, and which of their `lines` has it.
pub fn find(titles: &[u8], rows: &str) -> Option<(usize, usize)> {
    let (mut n, mut count) = (0, 0_usize);
    for word in rows.split_whitespace() {
        if count % 3 < 2 {
            n = n.max(word.parse().unwrap_or(0));
        }
        count += 1;
    }
    // Otherwise the rows are no game, and the reader will say where they go wrong.
    let m = count.is_multiple_of(3).then_some(count / 3)?;
    let pieces = titles.utf8_chunks().map(|chunk| chunk.valid().chars());
    let text: String = pieces
        .flat_map(|piece| piece.map(narrow).chain(['?']))
        .collect();
    let index = search(&text, n, m).or_else(|| search(&without_thousands(&text), n, m))?;
    Some((m, index))
}

/// Passes over an M that the text on either side makes part of a date or a time of day.
fn search(text: &str, n: usize, m: usize) -> Option<usize> {
    let (mut window, mut found) = ([""; 4], None);
    for run in runs(text) {
        // Runs alternate, so if `first` is a number, so is `run`.
        let [first, left, second, right] = window;
        window = [left, second, right, run];
        let is_match = first.parse() == Ok(n) && second.parse() == Ok(m);
        if is_match && !is_in_date(left) && !is_in_date(right) {
            found = Some(second);
        }
    }
    Some(lines(before(text.as_bytes(), found?.as_bytes())).count() - 1)
}

/// Runs of digits, and the runs of anything else between them.
fn runs(text: &str) -> impl Iterator<Item = &str> {
    let are_alike = |a: &u8, b: &u8| a.is_ascii_digit() == b.is_ascii_digit();
    text.as_bytes().chunk_by(are_alike).flat_map(str::from_utf8)
}

/// A title does not say whether `1,000` is one number or two.
fn without_thousands(text: &str) -> String {
    let mut following = runs(text).skip(1).map(str::len);
    let is_kept =
        |run: &&str| following.next() != Some(3) || !matches!(*run, "," | "." | "_" | "'");
    runs(text).filter(is_kept).collect()
}

fn is_in_date(gap: &str) -> bool {
    matches!(gap, "-" | "/" | "." | ":") || gap.contains(UNITS) || names_month(gap)
}

/// By three letters or more, as a word of its own: `decay=10` names none.
fn names_month(gap: &str) -> bool {
    let words = gap.split(|c: char| !c.is_ascii_alphabetic());
    let mut names = words.filter(|word| word.len() >= 3).map(str::to_lowercase);
    names.any(|name| MONTHS.split(' ').any(|month| month.starts_with(&name)))
}

//! The text below the rows, such as `Sample Output 1`, and all that follows it. It is skipped with a
//! note, unless it holds another row.

use super::excerpt::{quote, start_of};
use super::layout::{Kind, kind_of};
use super::lines::lines;
use super::numbers;
use super::spelling::respell;

pub struct Postscript {
    pub line: usize,
    pub first_word: String,
    /// The note or the refusal, if the rows above turn out to be a whole game.
    pub verdict: Result<String, String>,
}

impl Postscript {
    /// `below` is the end of `input`.
    pub fn new(input: &[u8], below: &[u8]) -> Option<Self> {
        let first = lines(below).find(|line| !line.is_empty())?;
        let (line, text) = quote(input, first);
        let row = lines(below).find(|line| holds_rows(line));
        let verdict = match row.map(|row| quote(input, row)) {
            None => Ok(format!("skipped the text from line {line} on: {text}")),
            Some((line, row)) => Err(format!(
                "line {line}: the row {row} comes after the last edge"
            )),
        };
        Some(Self {
            line,
            first_word: respell(&start_of(first))
                .split_whitespace()
                .take(1)
                .collect(),
            verdict,
        })
    }
}

/// Three numbers in any spelling, or several such rows on one line.
fn holds_rows(line: &[u8]) -> bool {
    let count = || numbers::count(&respell(str::from_utf8(line).ok()?));
    matches!(kind_of(line), Kind::Row | Kind::QuotedRow)
        && count().is_some_and(|count| count.is_multiple_of(3))
}

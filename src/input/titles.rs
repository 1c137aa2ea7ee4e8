//! The lines above the first row, such as `Sample Input 1`. They are skipped with a note, unless
//! the first row may be among them.

use super::encoding::NOT_TEXT;
use super::excerpt::excerpt;
use super::fault::FIRST_ROW;
use super::first_row::{self, Kind, is_binary};
use super::lines::{is_line_end, line_at, lines};
use super::title_numbers::{self, Thousands};
use crate::plural::counted;
use std::iter;

/// All the bytes above the first row.
pub struct Titles(Vec<u8>);

impl Titles {
    /// Leaves spaces in their place, so that lines keep their numbers.
    pub fn cut_from(bytes: &mut [u8]) -> Self {
        let end = first_row::find(bytes).unwrap_or(bytes.len());
        let titles = Self(bytes[..end].to_vec());
        for byte in bytes[..end].iter_mut().filter(|byte| !is_line_end(byte)) {
            *byte = b' ';
        }
        titles
    }

    /// Refuses titles that have no rows below them, or that may hold the first row. That row may be
    /// dressed in any way, but its M has a number on either side, and counts the rows that follow.
    pub fn check_above(&self, rows: &str) -> Result<(), String> {
        let Some(first) = self.each().next() else {
            return Ok(());
        };
        let number_count = rows.split_whitespace().count();
        if number_count == 0 {
            return Err(self.nothing_below(first));
        }
        if !number_count.is_multiple_of(3) {
            // The rows are no game, and the reader will say where they go wrong.
            return Ok(());
        }
        let row_count = number_count / 3;
        let suspect = [Thousands::Apart, Thousands::Joined]
            .into_iter()
            .find_map(|thousands| self.with_inner_number(row_count, thousands));
        match suspect {
            Some((offset, title)) => Err(format!(
                "line {}: \"{}\" may hold the first row, with M = {row_count}; \
                 leave only N M P on that line or, if it is a title, delete it",
                line_at(&self.0, offset),
                shown(title)
            )),
            None => Ok(()),
        }
    }

    pub fn note(&self) -> Option<String> {
        let mut titles = self.each();
        let note = format!("skipped the title \"{}\"", shown(titles.next()?.1));
        Some(match titles.count() {
            0 => note,
            others => format!("{note} and {}", counted(others as u64, "other")),
        })
    }

    /// Each title with its offset.
    fn each(&self) -> impl Iterator<Item = (usize, &[u8])> {
        lines(&self.0).filter(|(_, line)| first_row::kind_of(line) != Kind::Blank)
    }

    /// The last title that holds `wanted` as neither the first nor the last number of all the titles.
    fn with_inner_number(&self, wanted: usize, thousands: Thousands) -> Option<(usize, &[u8])> {
        let numbers = self.each().flat_map(|title| {
            title_numbers::of(title.1, thousands).map(move |number| (number, title))
        });
        let mut later = numbers.skip(1).peekable();
        let inner = iter::from_fn(|| later.next().filter(|_| later.peek().is_some()));
        let (_, title) = inner.filter(|&(number, _)| number == Some(wanted)).last()?;
        Some(title)
    }

    fn nothing_below(&self, (offset, title): (usize, &[u8])) -> String {
        if str::from_utf8(&self.0).is_err()
            || self.each().any(|(_, line)| line.iter().any(is_binary))
        {
            return NOT_TEXT.to_owned();
        }
        let (line, title) = (line_at(&self.0, offset), shown(title));
        format!("no line starts with a number: line {line} is \"{title}\"; {FIRST_ROW}")
    }
}

/// Only the start is shown, and decoding a whole line could treble its size.
fn shown(title: &[u8]) -> String {
    let title = title.trim_ascii();
    excerpt(&String::from_utf8_lossy(&title[..title.len().min(200)]))
}

//! Why a text is not a game. The reader only counts tokens; a line is found only for an error.

use super::line::{Quote, excerpt};
use super::numbers::{self, is_whole};
use super::spelling;
use crate::plural::counted;
use std::ops::RangeInclusive;

pub const FIRST_ROW: &str = "expected a first row \"N M P\"";

pub struct Fault {
    /// How many good tokens came before it.
    pub index: usize,
    pub cause: Cause,
}

pub enum Cause {
    /// The token is not a whole number in this range.
    NotIn(RangeInclusive<u32>),
    /// The rows end where a number is due.
    Missing,
    /// The rows go on after the last edge.
    Surplus,
}

impl Fault {
    /// One line for the user. `rows` is what was being read, and `below` is any text that ends them.
    pub fn describe(&self, rows: &str, below: Option<&Quote>) -> String {
        // The token at fault or, if that is missing, the one before it.
        let tokens = (1..)
            .zip(rows.lines())
            .flat_map(|(line, row)| row.split_whitespace().map(move |token| (line, row, token)));
        let Some((line, row, token)) = tokens.take(self.index + 1).last() else {
            return format!("the input is empty; {FIRST_ROW}");
        };
        let ragged = self.ragged_row(rows).filter(|_| is_whole(token));
        let ends_with_whole_edge = self.index.is_multiple_of(3) && numbers::count(row) == Some(3);
        let (line, complaint) = match (&self.cause, below, ragged) {
            // Text where a number is due is at fault itself, unless ragged rows led up to it.
            (Cause::Missing, Some(Quote { line, text }), ragged)
                if ragged.is_none() || ends_with_whole_edge =>
            {
                (*line, self.early_end(&format!("{text} comes"), rows))
            }
            (_, _, Some(ragged)) => ragged,
            (Cause::NotIn(_), ..) if !is_whole(token) => (line, self.bad_word(token, row)),
            (Cause::NotIn(allowed), ..) => (line, self.bad_value(token, allowed)),
            (Cause::Missing, ..) => (line, self.early_end("the input ends", rows)),
            (Cause::Surplus, ..) => (line, self.surplus(format!("\"{}\" comes", excerpt(token)))),
        };
        format!("line {line}: {complaint}")
    }

    /// Blames the first line, up to the fault, whose count is no multiple of three: it shifts all that
    /// follows. Line breaks are free, though, so M must not fit, and the file must be in rows, with
    /// three numbers on some line or several on two.
    fn ragged_row(&self, rows: &str) -> Option<(usize, String)> {
        let counts = || rows.lines().map(numbers::count);
        let mut several = counts().flatten().filter(|&count| count > 1);
        let is_in_rows = several.next() == Some(3) || several.next().is_some();
        if !is_in_rows || numbers::m_fits(rows) {
            return None;
        }
        let mut index = 0;
        for (line, count) in (1..).zip(counts()) {
            let count = count.filter(|_| index <= self.index)?;
            if !count.is_multiple_of(3) {
                return Some((line, self.wrong_length(index, count)));
            }
            index += count;
        }
        None
    }

    fn field(&self) -> String {
        match (self.index / 3, self.index % 3) {
            (0, column) => ["N", "M", "P"][column].to_owned(),
            (edge, column) => format!("{} of edge {edge}", ["A", "B", "C"][column]),
        }
    }

    fn bad_word(&self, word: &str, row: &str) -> String {
        let (field, shown) = (self.field(), excerpt(word));
        // Where C or P is due, `45,000` on a line of its own is no row.
        let hint = match self.index % 3 < 2 && spelling::opens_with_cells(row) {
            true => "; a row of cells needs exactly three numbers",
            false => "",
        };
        format!("{field} is \"{shown}\", which is not a whole number{hint}")
    }

    fn bad_value(&self, token: &str, allowed: &RangeInclusive<u32>) -> String {
        let (least, most) = (allowed.start(), allowed.end());
        let is_vertex = self.index >= 3 && self.index % 3 < 2;
        let rule = if !is_vertex {
            format!("must be from {least} to {most}")
        } else if token.parse() == Ok(0_u32) {
            format!("numbering starts at 1: vertices are numbered 1 to {most}")
        } else {
            format!("vertices are numbered 1 to {most}")
        };
        format!("{} is {}, but {rule}", self.field(), excerpt(token))
    }

    fn early_end(&self, what: &str, rows: &str) -> String {
        let ending = format!("{what} before {}", self.field());
        let m = rows.split_whitespace().nth(1).map(str::parse);
        match (m, (self.index / 3).checked_sub(1)) {
            (Some(Ok(m)), Some(found)) => {
                format!("{ending}: M promised {}, found {found}", counted(m, "edge"))
            }
            _ => format!("{ending}; {FIRST_ROW}"),
        }
    }

    fn wrong_length(&self, index: usize, count: usize) -> String {
        let found = format!("found {}", counted(count as u64, "number"));
        match self.cause {
            Cause::Surplus if index == self.index => self.surplus(found),
            _ if index == 0 => format!("{found}, but the first row is \"N M P\""),
            _ => format!("{found}, but an edge is \"A B C\""),
        }
    }

    fn surplus(&self, what: String) -> String {
        let promised = self.index / 3 - 1;
        format!("M is {promised}, but {what} after the last edge")
    }
}

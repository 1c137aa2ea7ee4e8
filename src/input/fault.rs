//! Why a text is not a game. The reader only counts tokens; a line is found only for an error.

use super::excerpt::excerpt;
use super::lines::line_of;
use super::numbers::{self, RaggedRow, is_whole};
use super::postscript::Postscript;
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
    /// One line for the user. `rows` is what was being read, and `below` is any text that follows.
    pub fn describe(&self, rows: &str, below: Option<&Postscript>) -> String {
        // The token at fault or, if that is missing, the one before it.
        let Some(token) = rows.split_whitespace().take(self.index + 1).last() else {
            return format!("the input is empty; {FIRST_ROW}");
        };
        let line = line_of(rows, token);
        let ragged = numbers::ragged_row(rows, self.index).filter(|_| is_whole(token));
        let (line, complaint) = match (&self.cause, below, ragged) {
            // Text where a number is due is at fault itself, unless a short row led up to it.
            (Cause::Missing, Some(text), row) if row.is_none() || self.index.is_multiple_of(3) => {
                (text.line, self.bad_word(&text.first_word))
            }
            (_, _, Some(row)) => (row.line, self.wrong_length(&row)),
            (Cause::NotIn(_), ..) if !is_whole(token) => (line, self.bad_word(token)),
            (Cause::NotIn(allowed), ..) => (line, self.bad_value(token, allowed)),
            (Cause::Missing, ..) => (line, self.early_end(rows)),
            (Cause::Surplus, ..) => (line, self.surplus(format!("\"{}\" comes", excerpt(token)))),
        };
        format!("line {line}: {complaint}")
    }

    fn field(&self) -> String {
        match (self.index / 3, self.index % 3) {
            (0, column) => ["N", "M", "P"][column].to_owned(),
            (edge, column) => format!("{} of edge {edge}", ["A", "B", "C"][column]),
        }
    }

    fn bad_word(&self, word: &str) -> String {
        let (field, shown) = (self.field(), excerpt(word));
        format!("{field} is \"{shown}\", which is not a whole number")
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

    fn early_end(&self, rows: &str) -> String {
        let ending = format!("the input ends before {}", self.field());
        let m = rows.split_whitespace().nth(1).map(str::parse);
        match (m, (self.index / 3).checked_sub(1)) {
            (Some(Ok(m)), Some(found)) => {
                format!("{ending}: M promised {}, found {found}", counted(m, "edge"))
            }
            _ => format!("{ending}; {FIRST_ROW}"),
        }
    }

    fn wrong_length(&self, row: &RaggedRow) -> String {
        let found = format!("found {}", counted(row.count as u64, "number"));
        match self.cause {
            Cause::Surplus if row.index == self.index => self.surplus(found),
            _ if row.index == 0 => format!("{found}, but the first row is \"N M P\""),
            _ => format!("{found}, but an edge is \"A B C\""),
        }
    }

    fn surplus(&self, what: String) -> String {
        let promised = self.index / 3 - 1;
        format!("M is {promised}, but {what} after the last edge")
    }
}

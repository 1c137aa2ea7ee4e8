//! Why a text is not a game. The reader only counts tokens; a line is found only for an error.

use super::excerpt::excerpt;
use super::lines::line_at;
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
    /// The text ends where a number is due.
    Missing,
    /// The text goes on after the last edge.
    Surplus,
}

impl Fault {
    /// One line for the user. `text` is what was being read.
    pub fn describe(&self, text: &str) -> String {
        // The token at fault or, if that is missing, the one before it.
        let Some(token) = text.split_whitespace().take(self.index + 1).last() else {
            return format!("the input is empty; {FIRST_ROW}");
        };
        let complaint = match &self.cause {
            Cause::NotIn(allowed) => self.bad_value(token, allowed),
            Cause::Missing => self.early_end(text),
            Cause::Surplus => {
                let (promised, shown) = (self.index / 3 - 1, excerpt(token));
                format!("M is {promised}, but \"{shown}\" comes after the last edge")
            }
        };
        let offset = token.as_ptr().addr() - text.as_ptr().addr();
        format!("line {}: {complaint}", line_at(text.as_bytes(), offset))
    }

    fn field(&self) -> String {
        match (self.index / 3, self.index % 3) {
            (0, column) => ["N", "M", "P"][column].to_owned(),
            (edge, column) => format!("{} of edge {edge}", ["A", "B", "C"][column]),
        }
    }

    fn bad_value(&self, token: &str, allowed: &RangeInclusive<u32>) -> String {
        let (shown, least, most) = (excerpt(token), allowed.start(), allowed.end());
        let digits = token.strip_prefix(['+', '-']).unwrap_or(token);
        let is_vertex = self.index >= 3 && self.index % 3 < 2;
        let value = if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
            format!("\"{shown}\", which is not a whole number")
        } else if !is_vertex {
            format!("{shown}, but must be from {least} to {most}")
        } else if token.parse() == Ok(0_u32) {
            format!("{shown}, but numbering starts at 1: vertices are numbered 1 to {most}")
        } else {
            format!("{shown}, but vertices are numbered 1 to {most}")
        };
        format!("{} is {value}", self.field())
    }

    fn early_end(&self, text: &str) -> String {
        let ending = format!("the input ends before {}", self.field());
        let m = text.split_whitespace().nth(1).map(str::parse);
        match (m, (self.index / 3).checked_sub(1)) {
            (Some(Ok(m)), Some(found)) => {
                format!("{ending}: M promised {}, found {found}", counted(m, "edge"))
            }
            _ => format!("{ending}; {FIRST_ROW}"),
        }
    }
}

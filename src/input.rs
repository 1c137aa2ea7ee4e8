//! Plain text to a validated game, or an error that names the line.

use crate::game::Game;
use crate::graph::Edge;
use crate::numbers;
use crate::phrase::{counted, excerpt};
use std::ops::RangeInclusive;

const MAX_VERTICES: u32 = 1_000_000;
const MAX_EDGES: u32 = 2_000_000;
const MAX_COINS: u32 = 4_000_000_000;

/// Reads `N M P`, then M times `A B C`, and frees the text. An error ends with the note on skipped
/// titles, since one of them may be a mistyped first row.
#[inline(never)] // See the remark on inlining in `numbers`.
pub fn parse(rows: String, note: Option<&str>) -> Result<Game, String> {
    read_game(&rows).map_err(|message| match note {
        Some(note) => format!("{message} ({note})"),
        None => message,
    })
}

fn read_game(text: &str) -> Result<Game, String> {
    let mut reader: Reader<_> = Reader {
        text,
        numbers: numbers::of(text),
        numbers_read: 0,
        edge_count: 0,
    };
    let vertex_count: u32 = reader.number(1..=MAX_VERTICES)?;
    reader.edge_count = reader.number(0..=MAX_EDGES)? as usize;
    let toll: u32 = reader.number(0..=MAX_COINS)?;
    let mut edges: Vec<Edge> = Vec::with_capacity(reader.edge_count);
    for _ in 0..reader.edge_count {
        edges.push(Edge {
            from: reader.number(1..=vertex_count)? - 1,
            to: reader.number(1..=vertex_count)? - 1,
            weight: reader.number(0..=MAX_COINS)?,
        });
    }
    reader.finish()?;
    Ok(Game {
        vertex_count: vertex_count as usize,
        toll,
        edges,
    })
}

/// Hands out the numbers. It only counts them, and finds a line only for an error.
struct Reader<'a, Numbers> {
    text: &'a str,
    numbers: Numbers,
    numbers_read: usize,
    edge_count: usize,
}

impl<Numbers: Iterator<Item = Option<u32>>> Reader<'_, Numbers> {
    fn number(&mut self, allowed: RangeInclusive<u32>) -> Result<u32, String> {
        match self.numbers.next() {
            Some(Some(value)) if allowed.contains(&value) => {
                self.numbers_read += 1;
                Ok(value)
            }
            Some(_) => Err(self.bad_value(allowed)),
            None => Err(self.ended_early()),
        }
    }

    fn finish(&mut self) -> Result<(), String> {
        if self.numbers.next().is_none() {
            return Ok(());
        }
        let (line, token): (usize, &str) = self.locate(self.numbers_read);
        let (shown, promised): (String, usize) = (excerpt(token), self.edge_count);
        Err(format!(
            "line {line}: M is {promised}, but \"{shown}\" comes after the last edge"
        ))
    }

    /// The line and the text of the token that has `index` tokens before it.
    fn locate(&self, index: usize) -> (usize, &str) {
        let token: &str = self.text.split_whitespace().nth(index).unwrap_or(self.text);
        let above: &str = &self.text[..token.as_ptr().addr() - self.text.as_ptr().addr()];
        let line_ends: usize = above.matches(['\r', '\n']).count() - above.matches("\r\n").count();
        (line_ends + 1, token)
    }

    /// The name of the number that is due next.
    fn field(&self) -> String {
        match (self.numbers_read / 3, self.numbers_read % 3) {
            (0, column) => ["N", "M", "P"][column].to_owned(),
            (edge, column) => format!("{} of edge {edge}", ["A", "B", "C"][column]),
        }
    }

    #[cold]
    fn bad_value(&self, allowed: RangeInclusive<u32>) -> String {
        let (line, token): (usize, &str) = self.locate(self.numbers_read);
        let (field, shown): (String, String) = (self.field(), excerpt(token));
        let (least, most): (u32, u32) = allowed.into_inner();
        let digits: &str = token.strip_prefix(['+', '-']).unwrap_or(token);
        let is_vertex: bool = self.numbers_read >= 3 && self.numbers_read % 3 < 2;
        let fault: String = if digits.is_empty() || !digits.bytes().all(|b| b.is_ascii_digit()) {
            format!("\"{shown}\", which is not a whole number")
        } else if !is_vertex {
            format!("{shown}, but must be from {least} to {most}")
        } else if token.parse() == Ok(0_u32) {
            format!("{shown}, but numbering starts at 1: vertices are numbered 1 to {most}")
        } else {
            format!("{shown}, but vertices are numbered 1 to {most}")
        };
        format!("line {line}: {field} is {fault}")
    }

    #[cold]
    fn ended_early(&self) -> String {
        if self.numbers_read == 0 {
            return "the input is empty; expected a first row \"N M P\"".to_owned();
        }
        let (line, _): (usize, &str) = self.locate(self.numbers_read - 1);
        let ending: String = format!("line {line}: the input ends before {}", self.field());
        match self.numbers_read / 3 {
            0 => format!("{ending}; expected a first row \"N M P\""),
            rows => {
                let promised: String = counted(self.edge_count as u64, "edge");
                format!("{ending}: M promised {promised}, found {}", rows - 1)
            }
        }
    }
}

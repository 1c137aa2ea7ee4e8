//! Bytes as people save them are decoded and cut into lines, each with its number and its kind. The
//! lines are parted into titles, rows and text below. proconio reads a game from the rows, or an
//! error names the line at fault.
//!
//! Read in this order: encoding, spelling, line, numbers, margins, dressed_row, fields, fault.

mod dressed_row;
mod encoding;
mod fault;
mod fields;
mod line;
mod margins;
mod numbers;
mod spelling;

use crate::game::Game;
use fault::Fault;
use margins::Margins;
use proconio::source::once::OnceSource;

pub struct Text {
    /// The game as numbers and spaces, on the same lines as in the file.
    rows: String,
    margins: Margins,
}

impl Text {
    pub fn new(bytes: Vec<u8>) -> Result<Self, String> {
        let bytes = encoding::decode(bytes)?;
        let (rows, margins) = if line::are_all_plain(&bytes) {
            let rows = String::from_utf8(bytes).map_err(|_| encoding::NOT_TEXT)?;
            (rows, Margins::default())
        } else {
            margins::part(line::lines(&bytes))?
        };
        Ok(Self { rows, margins })
    }

    /// The rows are valid UTF-8 and in memory, so proconio has nothing to panic about.
    pub fn source(&self) -> OnceSource<&[u8]> {
        OnceSource::new(self.rows.as_bytes())
    }

    /// Returns the game with the notes on what was skipped. A fault becomes a message, which ends
    /// with any note on titles, since a title may be a mistyped first row.
    pub fn finish(self, read: Result<Game, Fault>) -> Result<(Game, Vec<String>), String> {
        let game = read.map_err(|fault| {
            let message = fault.describe(&self.rows, self.margins.text_below.as_ref());
            match &self.margins.title_note {
                Some(note) => format!("{message} ({note})"),
                None => message,
            }
        })?;
        Ok((game, self.margins.notes()?))
    }
}

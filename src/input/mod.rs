//! Bytes as people save them -> plain text -> a game, or an error that names the line.

mod cells;
mod dates;
mod encoding;
mod excerpt;
mod fault;
mod fields;
mod first_row;
mod lines;
mod spelling;
mod title_numbers;
mod titles;

use crate::game::Game;
use encoding::NOT_TEXT;
use fault::Fault;
use proconio::source::once::OnceSource;
use titles::Titles;

/// The input as numbers and spaces, on the same lines as in the file.
pub struct Text {
    rows: String,
    /// Says which titles were skipped, if any were.
    note: Option<String>,
}

impl Text {
    pub fn new(bytes: Vec<u8>) -> Result<Self, String> {
        let mut bytes = encoding::decode(bytes)?;
        if spelling::is_plain(&bytes) {
            let rows = String::from_utf8(bytes).map_err(|_| NOT_TEXT)?;
            return Ok(Self { rows, note: None });
        }
        if bytes.contains(&0) {
            return Err(NOT_TEXT.to_owned());
        }
        let titles = Titles::cut_from(&mut bytes);
        let mut rows = String::from_utf8(bytes).map_err(|_| NOT_TEXT)?;
        if !spelling::is_plain(rows.as_bytes()) {
            rows = spelling::respell(&rows);
        }
        titles.check_above(&rows)?;
        let note = titles.note();
        Ok(Self { rows, note })
    }

    /// The rows are valid UTF-8 and in memory, so proconio has nothing to panic about.
    pub fn source(&self) -> OnceSource<&[u8]> {
        OnceSource::new(self.rows.as_bytes())
    }

    /// Returns the game with any note on skipped titles. A fault becomes a message, which ends with
    /// that note, since a title may be a mistyped first row.
    pub fn finish(self, read: Result<Game, Fault>) -> Result<(Game, Option<String>), String> {
        match (read, self.note) {
            (Ok(game), note) => Ok((game, note)),
            (Err(fault), None) => Err(fault.describe(&self.rows)),
            (Err(fault), Some(note)) => Err(format!("{} ({note})", fault.describe(&self.rows))),
        }
    }
}

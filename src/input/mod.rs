//! Bytes as people save them -> plain text -> a game, or an error that names the line.

mod cells;
mod dressed_row;
mod encoding;
mod excerpt;
mod fault;
mod fields;
mod layout;
mod lines;
mod numbers;
mod postscript;
mod spelling;
mod titles;

use crate::game::Game;
use encoding::NOT_TEXT;
use fault::Fault;
use postscript::Postscript;
use proconio::source::once::OnceSource;

#[derive(Default)]
pub struct Text {
    /// The game as numbers and spaces, on the same lines as in the file.
    rows: String,
    title_note: Option<String>,
    postscript: Option<Postscript>,
}

impl Text {
    pub fn new(bytes: Vec<u8>) -> Result<Self, String> {
        let bytes = encoding::decode(bytes)?;
        let mut text = Self::default();
        if spelling::is_plain(&bytes) {
            text.rows = String::from_utf8(bytes).map_err(|_| NOT_TEXT)?;
            return Ok(text);
        }
        if bytes.contains(&0) {
            return Err(NOT_TEXT.to_owned());
        }
        let [titles, rows, below] = layout::split(&bytes);
        text.rows = "\n".repeat(lines::line_of(&bytes[..], rows) - 1);
        text.rows += &spelling::respell(str::from_utf8(rows).map_err(|_| NOT_TEXT)?);
        text.title_note = titles::skip(titles, &text.rows)?;
        text.postscript = Postscript::new(&bytes, below);
        Ok(text)
    }

    /// The rows are valid UTF-8 and in memory, so proconio has nothing to panic about.
    pub fn source(&self) -> OnceSource<&[u8]> {
        OnceSource::new(self.rows.as_bytes())
    }

    /// Returns the game with the notes on what was skipped. A fault becomes a message, which ends
    /// with any note on titles, since a title may be a mistyped first row.
    pub fn finish(self, read: Result<Game, Fault>) -> Result<(Game, Vec<String>), String> {
        let below = self.postscript;
        let with_title = |message| match &self.title_note {
            Some(note) => format!("{message} ({note})"),
            None => message,
        };
        let game = read.map_err(|fault| with_title(fault.describe(&self.rows, below.as_ref())))?;
        let last_note = below.map(|text| text.verdict).transpose()?;
        Ok((game, self.title_note.into_iter().chain(last_note).collect()))
    }
}

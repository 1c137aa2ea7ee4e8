//! Bytes as people save them are decoded and cut into lines, each with its number and its kind. The
//! lines are parted into titles, rows and text below. proconio reads a game from the rows, or an
//! error names the line at fault.
//!
//! Read in this order: encoding, spelling, line, numbers, margins, fields, fault. For titles, go on to
//! dates, and then to the folder dressed_row, which decides whether they may hold the first row.

mod dates;
mod dressed_row;
mod encoding;
mod fault;
mod fields;
mod line;
mod margins;
mod numbers;
mod spelling;

pub use margins::Margins;

use crate::game::Game;
use fault::Fault;
use line::Quote;

/// The rows, as numbers and spaces on the same lines as in the file, and what lies around them.
pub fn split(bytes: Vec<u8>) -> Result<(String, Margins), String> {
    let bytes = encoding::decode(bytes)?;
    if !line::are_all_plain(&bytes) {
        return margins::part(line::lines(&bytes));
    }
    let rows = String::from_utf8(bytes).map_err(|_| encoding::NOT_TEXT)?;
    Ok((rows, Margins::default()))
}

/// The game that proconio read from the rows, unless it met a fault or a further row would be skipped.
pub fn accept(read: Result<Game, Fault>, rows: &str, margins: &Margins) -> Result<Game, String> {
    let game = read.map_err(|fault| fault.describe(rows, margins.text_below.as_ref()))?;
    let Some(Quote { line, text }) = &margins.row_below else {
        return Ok(game);
    };
    Err(format!(
        "line {line}: the row {text} comes after the last edge"
    ))
}

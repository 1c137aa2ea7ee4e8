//! Quotes input in a message.

use super::lines::line_of;

const QUOTE_WIDTH: usize = 24;

/// The start of some input, safe to show on one line of a terminal.
pub fn excerpt(text: &str) -> String {
    let mut shown = String::new();
    for character in text.chars() {
        if shown.chars().count() >= QUOTE_WIDTH {
            return shown + "...";
        }
        shown.extend(character.escape_debug());
    }
    shown
}

/// Enough of a line for an excerpt. To decode all of it could treble its size.
pub fn start_of(line: &[u8]) -> String {
    let line = line.trim_ascii();
    String::from_utf8_lossy(&line[..line.len().min(200)]).into_owned()
}

/// The number of a line of `input`, and its excerpt in quotes.
pub fn quote(input: &[u8], line: &[u8]) -> (usize, String) {
    let shown = excerpt(&start_of(line));
    (line_of(input, line), format!("\"{shown}\""))
}

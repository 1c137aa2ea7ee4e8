//! Quotes input in a message.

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

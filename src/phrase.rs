//! Pieces of messages.

const QUOTE_WIDTH: usize = 24;

/// The start of some input, safe to show on one line of a terminal.
pub fn excerpt(text: &str) -> String {
    let mut shown: String = String::new();
    for character in text.chars() {
        if shown.chars().count() >= QUOTE_WIDTH {
            return shown + "...";
        }
        shown.extend(character.escape_debug());
    }
    shown
}

/// `1 edge`, `2 edges`.
pub fn counted(count: u64, noun: &str) -> String {
    let ending: &str = if count == 1 { "" } else { "s" };
    format!("{count} {noun}{ending}")
}

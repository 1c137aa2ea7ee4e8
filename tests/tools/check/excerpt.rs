//! Cuts what a solution printed down to what a report can show, and makes it safe to show.

/// In bytes, as shown.
const WORD_WIDTH: usize = 100;
const LINE_WIDTH: usize = 200;
/// The cause of a crash opens some messages and closes others, and debugging output may come first.
const FIRST_LINES: usize = 6;
const LAST_LINES: usize = 10;

/// The start of the text, on one line.
pub fn inline(text: &str) -> String {
    escaped(text, WORD_WIDTH)
}

/// The lines that are not blank or, if they are many, the first and the last. They are indented, so
/// that none can pass for a line of the report's own.
pub fn block(text: &str) -> String {
    let mut lines: Vec<_> = text
        .lines()
        .filter(|line| !line.trim().is_empty())
        .collect();
    if lines.len() > FIRST_LINES + 1 + LAST_LINES {
        lines.splice(FIRST_LINES..lines.len() - LAST_LINES, ["..."]);
    }
    let indented = |line: &&str| {
        let shown = escaped(&line.replace('\t', "    "), LINE_WIDTH);
        format!("    {shown}\n")
    };
    lines.iter().map(indented).collect()
}

/// What two messages share if they tell of the same crash: all but their numbers, since process IDs,
/// addresses and indices change from run to run. A number after a colon stays, as in `FILE:LINE`.
pub fn gist(message: &str) -> String {
    let mut gist = String::new();
    for word in message.split_inclusive(|c: char| !c.is_ascii_alphanumeric()) {
        let is_number = word.starts_with(|c: char| c.is_ascii_digit());
        if !is_number || gist.ends_with(':') {
            gist += word;
        }
    }
    gist
}

/// Whatever cannot be seen is escaped.
fn escaped(text: &str, width: usize) -> String {
    let mut shown = String::new();
    for c in text.chars() {
        match c {
            _ if shown.len() >= width => return shown + "...",
            '"' | '\'' | '\\' => shown.push(c),
            _ => shown.extend(c.escape_debug()),
        }
    }
    shown
}

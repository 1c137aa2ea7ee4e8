//! Cuts what a solution printed down to what a report can show, and makes it safe to show.

/// In bytes, as shown.
const LINE_WIDTH: usize = 150;
/// The first line with one of these is taken to tell of the crash. Debugging output may come before it.
#[rustfmt::skip]
const SIGNS: &[&str] = &["Error", "ERROR", "error:", "xception", "panic", "Traceback", "terminate called"];
/// Node tells the place before the cause, a sanitizer several frames after it, and Python the cause last.
const LINES_BEFORE_SIGN: usize = 3;
const LINES_FROM_SIGN: usize = 14;
const LAST_LINES: usize = 10;

/// The text on one line, with whatever cannot be seen escaped. Past `width` bytes it loses its middle, as
/// a stack frame ends with its `FILE:LINE`.
pub fn inline(text: &str, width: usize) -> String {
    let mut shown = String::new();
    for c in text.chars() {
        match c {
            '"' | '\'' | '\\' => shown.push(c),
            _ => shown.extend(c.escape_debug()),
        }
    }
    if shown.len() > width {
        let boundary = |from| (from..).find(|&at| shown.is_char_boundary(at)).unwrap();
        let middle = boundary(width / 2)..boundary(shown.len() - width / 2);
        shown.replace_range(middle, "...");
    }
    shown
}

pub fn tells_of_a_crash(text: &str) -> bool {
    SIGNS.iter().any(|sign| text.contains(sign))
}

/// The lines that are not blank or, if they are many, those round the first sign of a crash and the last.
/// They are indented, so that none can pass for a line of the report's own.
pub fn block(text: &str) -> String {
    let mut lines = Vec::from_iter(text.lines().filter(|line| !line.trim().is_empty()));
    let sign = lines.iter().position(|line| tells_of_a_crash(line));
    let (sign, last) = (sign.unwrap_or(0), lines.len().saturating_sub(LAST_LINES));
    let after = sign + LINES_FROM_SIGN..last;
    let before = 0..sign.saturating_sub(LINES_BEFORE_SIGN).min(last);
    for gap in [after, before].into_iter().filter(|gap| gap.len() > 1) {
        lines.splice(gap, ["..."]);
    }
    let shown = |line: &str| inline(&line.replace('\t', "    "), LINE_WIDTH);
    let indented = lines.iter().map(|line| format!("    {}\n", shown(line)));
    indented.collect()
}

/// Every line, blank or long, indented as in a block.
pub fn whole(text: &str) -> String {
    let indented = |line| format!("    {}\n", inline(line, usize::MAX));
    text.lines().map(indented).collect()
}

/// What two blocks share if they tell of the same crash: all from its first sign on but their numbers, since
/// process IDs, addresses and indices change from run to run. A number after a colon stays, as in `FILE:LINE`.
pub fn gist(block: &str) -> String {
    let sign = block.lines().position(tells_of_a_crash);
    let message = String::from_iter(block.split_inclusive('\n').skip(sign.unwrap_or(0)));
    let mut gist = String::new();
    for word in message.split_inclusive(|c: char| !c.is_ascii_alphanumeric()) {
        let is_number = word.starts_with(|c: char| c.is_ascii_digit());
        if !is_number || gist.ends_with(':') {
            gist += word;
        }
    }
    gist
}

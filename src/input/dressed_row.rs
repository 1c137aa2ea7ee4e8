//! Finds a first row that looks like a title, as `Input: 3 3 10` does. The rows below it would be its
//! edges, so their greatest vertex is its N and their count is its M.
//!
//! So the titles, taken together, are suspect if three numbers follow each other in them: that N, that
//! M, and any other. N may be the end of a longer number, if a single space follows it. An M that is
//! part of a date or a time of day is passed over. Thousands separators are tried both ways.
//!
//! They are also suspect if that M has its label, as in `M=2` or `"num_edges": 2`, wherever N and P
//! stand. A true title's M is one less, as the rows then include the first.
//!
//! This is a guess. A true title may match by chance. A first row with no such label is missed if its N
//! is on no edge, or if it has another order, as `toll=10 size=2 moves=2` has. To suspect every order
//! would refuse mere column numbers.

const MONTHS: &str =
    "january february march april may june july august september october november december";
/// Japanese for year, month, day, hour and minute.
const UNITS: [char; 5] = ['\u{5E74}', '\u{6708}', '\u{65E5}', '\u{6642}', '\u{5206}'];
/// `M <= 4` gives a limit, and not M.
const AT_MOST: [&str; 4] = ["<", "<=", "\u{2264}", "\u{2266}"];

/// If the titles are suspect: M, and the index of its title.
pub fn find(titles: &str, rows: &str) -> Option<(usize, usize)> {
    let (mut n, mut count) = (0, 0_usize);
    for word in rows.split_whitespace() {
        if count % 3 < 2 {
            n = n.max(word.parse().unwrap_or(0));
        }
        count += 1;
    }
    // Otherwise the rows are no game, and the reader will say where they go wrong.
    let m = count.is_multiple_of(3).then_some(count / 3)?;
    let search = |titles: &str| by_order(titles, n, m).or_else(|| by_label(titles, m));
    let title = search(titles).or_else(|| search(&without_thousands(titles)))?;
    Some((m, title))
}

/// Passes over an M that the text on either side makes part of a date or a time of day.
fn by_order(titles: &str, n: usize, m: usize) -> Option<usize> {
    let n_digits = n.to_string();
    let (mut window, mut title, mut found) = ([""; 4], 0, None);
    for run in runs(titles) {
        // Runs alternate, so if `first` is a number, so is `run`.
        let [first, left, second, right] = window;
        window = [left, second, right, run];
        title += left.bytes().filter(|&byte| byte == b'\n').count();
        // A heading's own number may be stuck to N, as in `Sample Input 12 2 10`.
        let is_n = || first.parse() == Ok(n) || (left == " " && first.ends_with(&n_digits));
        let is_match = second.parse() == Ok(m) && is_n();
        if is_match && !is_in_date(left) && !is_in_date(right) {
            found = Some(title);
        }
    }
    found
}

/// A label counts only on its number's line, as one further up may head a column.
fn by_label(titles: &str, m: usize) -> Option<usize> {
    titles.lines().position(|title| {
        let mut start = 0;
        runs(title).any(|run| {
            let before = &title[..start];
            start += run.len();
            run.parse() == Ok(m) && ends_in_label(before)
        })
    })
}

/// The word `M` and any punctuation, or a name that ends in `edges` and then `=` or `:`.
fn ends_in_label(text: &str) -> bool {
    let name = text.trim_end_matches(|c: char| !c.is_alphanumeric());
    let marks = &text[name.len()..];
    let has_mark = |mark| marks.chars().any(|c| fold(c) == mark);
    let mut backwards = name.chars().rev().map(fold).peekable();
    if backwards.clone().take(5).eq("edges".chars().rev()) {
        return has_mark('=') || has_mark(':');
    }
    if backwards.next() != Some('m') || AT_MOST.contains(&marks.trim()) {
        return false;
    }
    // As in `0m4s`, but not `N=2M=2`.
    let is_unit = backwards.peek().is_some_and(char::is_ascii_digit) && !has_mark('=');
    // As in `sum` or `max_m`. A letter with no case is no sign, as Japanese leaves no spaces.
    let has_case = |c: char| c.is_lowercase() || c.is_uppercase();
    let ends_longer_word = backwards.clone().find(|&c| c != '_').is_some_and(has_case);
    // In `N, M = 4, 3` the number that follows is N.
    let mut earlier = backwards.skip_while(|c| matches!(c, ',' | ' '));
    let ends_list = earlier.next() == Some('n') && !earlier.next().is_some_and(has_case);
    !(is_unit || ends_longer_word || ends_list)
}

/// ASCII in lower case, from either case or width.
fn fold(character: char) -> char {
    let narrow = match character {
        '\u{FF01}'..='\u{FF5E}' => char::from((character as u32 - 0xFEE0) as u8),
        _ => character,
    };
    narrow.to_ascii_lowercase()
}

/// Runs of digits, and the runs of anything else between them.
fn runs(text: &str) -> impl Iterator<Item = &str> {
    let are_alike = |a: &u8, b: &u8| a.is_ascii_digit() == b.is_ascii_digit();
    text.as_bytes().chunk_by(are_alike).flat_map(str::from_utf8)
}

/// A title does not say whether `1,000` is one number or two.
fn without_thousands(text: &str) -> String {
    let mut following = runs(text).skip(1).map(str::len);
    let is_kept =
        |run: &&str| following.next() != Some(3) || !matches!(*run, "," | "." | "_" | "'");
    runs(text).filter(is_kept).collect()
}

fn is_in_date(gap: &str) -> bool {
    matches!(gap, "-" | "/" | "." | ":") || opens_with_unit(gap) || names_month(gap)
}

/// Right after the number, or alone between spaces. In the word for "per minute", it is neither.
fn opens_with_unit(gap: &str) -> bool {
    let first_word = gap.trim_start_matches(' ').split([' ', '\n']).next();
    gap.starts_with(UNITS) || first_word.and_then(|word| word.strip_prefix(UNITS)) == Some("")
}

/// By three letters or more, as a word of its own: `decay=10` names none.
fn names_month(gap: &str) -> bool {
    let words = gap.split(|c: char| !c.is_ascii_alphabetic());
    let mut names = words.filter(|word| word.len() >= 3).map(str::to_lowercase);
    names.any(|name| MONTHS.split(' ').any(|month| month.starts_with(&name)))
}

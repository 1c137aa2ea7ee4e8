//! Finds a first row that looks like a title, as `Input: 3 3 10` does. The rows below it would be its
//! edges, so their greatest vertex is its N and their count is its M.
//!
//! So the titles, taken together, are suspect if three numbers follow each other in them: that N, that
//! M, and any other. N may be the end of a longer number, if a single space follows it. An M that is
//! part of a date or a time of day is passed over. Thousands separators are tried both ways.
//!
//! This is a guess. A true title may match by chance, and a first row whose N is on no edge does not.

const MONTHS: &str =
    "january february march april may june july august september october november december";
/// Japanese for year, month, day, hour and minute.
const UNITS: [char; 5] = ['\u{5E74}', '\u{6708}', '\u{65E5}', '\u{6642}', '\u{5206}'];

/// If N, M and any third number follow each other in the titles: M, and the index of its title.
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
    let title = search(titles, n, m).or_else(|| search(&without_thousands(titles), n, m))?;
    Some((m, title))
}

/// Passes over an M that the text on either side makes part of a date or a time of day.
fn search(titles: &str, n: usize, m: usize) -> Option<usize> {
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
    matches!(gap, "-" | "/" | "." | ":") || gap.contains(UNITS) || names_month(gap)
}

/// By three letters or more, as a word of its own: `decay=10` names none.
fn names_month(gap: &str) -> bool {
    let words = gap.split(|c: char| !c.is_ascii_alphabetic());
    let mut names = words.filter(|word| word.len() >= 3).map(str::to_lowercase);
    names.any(|name| MONTHS.split(' ').any(|month| month.starts_with(&name)))
}

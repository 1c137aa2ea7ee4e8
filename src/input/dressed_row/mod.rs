//! Finds out whether the titles may hold the first row, as `Input: 3 3 10` does. It knows no spelling
//! of a row, and asks only whether the numbers for one are there. Order and distance play no part.
//!
//! Were the first row among the titles, all the rows below would be edges. M would be their count, and
//! N their greatest vertex, as a walk to N ends on an edge. So the titles are suspect if they hold at
//! least three numbers, of which one is that M and another that N. Each further three may be an edge
//! too, which makes M greater by one and may make N greater. Line breaks are free, but no part of a row
//! can be left above rows that come out whole. That covers every valid game that ends with the rows, if
//! `title_numbers` sees its numbers. That takes `10^5` for one number, and passes over dates, times and
//! column numbers.
//!
//! A label of M, such as `M=3`, comes first. If it gives the count of the rows, the titles are suspect
//! whatever else they hold, even an N that is on no edge. If it gives one less, which is the first
//! row's own M, it is taken to describe the game below. That title is passed over, and so are those
//! with too few numbers for a row, since such a description may give each number a line.
//!
//! A title is passed over too if its greatest count of edges, as in `3 vertices, 3 edges`, is the first
//! row's own M. That excuses its line alone, and is never a reason to refuse; `labels` has the wording.
//! A first row is missed if its own line labels or counts the edges of the game that the rest would be.

mod labels;
mod powers;
mod title_numbers;

use super::line::Line;
use labels::{counted_edges, labelled_m};
use std::cmp::Reverse;
use title_numbers::{Number, numbers};

/// The rows, all read as edges.
#[derive(Clone, Copy)]
struct Edges {
    count: u64,
    greatest_vertex: u64,
}

/// A title that may hold M.
pub struct Suspect<'a> {
    pub title: Line<'a>,
    pub m: u64,
}

pub fn find<'a>(titles: impl Iterator<Item = Line<'a>> + Clone, rows: &str) -> Option<Suspect<'a>> {
    let edges = as_edges(rows)?;
    let (n, own_m) = (edges.greatest_vertex, edges.count - 1);
    let mut is_described = false;
    for title in titles.clone() {
        let mut gives_count = false;
        for m in labels(&title, n) {
            gives_count |= m == edges.count;
            is_described |= m == own_m;
        }
        if gives_count {
            let m = edges.count;
            return Some(Suspect { title, m });
        }
    }
    let describes = |title: &Line| !has_three(title, n) || labels(title, n).any(|m| m == own_m);
    let counts = |title: &Line| most_edges(title, n) == Some(own_m);
    let is_passed_over = |title: &Line| (is_described && describes(title)) || counts(title);
    by_numbers(titles.filter(|title| !is_passed_over(title)), edges)
}

/// `None` unless there are whole rows. If not, the reader will say where they go wrong.
fn as_edges(rows: &str) -> Option<Edges> {
    let (mut greatest, mut words) = (0_u32, 0_u64);
    for word in rows.split_whitespace() {
        if words % 3 < 2 {
            greatest = greatest.max(word.parse().unwrap_or(0));
        }
        words += 1;
    }
    (words > 0 && words.is_multiple_of(3)).then_some(Edges {
        count: words / 3,
        greatest_vertex: greatest.into(),
    })
}

/// Counts in one pass and seeks M in another, as titles may have too many numbers to keep.
fn by_numbers<'a>(
    titles: impl Iterator<Item = Line<'a>> + Clone,
    edges: Edges,
) -> Option<Suspect<'a>> {
    // Whether a number may be N, with no edge among the titles and with some.
    let n = edges.greatest_vertex;
    let is_n = |number: Number| u64::from(number.may_be(n));
    let is_n_or_more = |number: Number| u64::from(number.values().any(|value| value >= n));
    let (mut count, mut exact, mut at_least) = (0_u64, 0, 0);
    for title in titles.clone() {
        for number in numbers(&title.tidy, n) {
            count += 1;
            exact += is_n(number);
            at_least += is_n_or_more(number);
        }
    }
    let most_hidden_edges = (count / 3).checked_sub(1)?;

    // N must be some other number than M.
    let is_m = |number: Number, value: u64| match value.checked_sub(edges.count) {
        None => false,
        Some(0) => exact > is_n(number),
        Some(hidden) => hidden <= most_hidden_edges && at_least > is_n_or_more(number),
    };
    let as_m = |number: Number| number.values().filter(|&value| is_m(number, value)).max();
    let suspects = titles.filter_map(|title| {
        let m = numbers(&title.tidy, n).filter_map(as_m).max()?;
        let rank = has_three(&title, n).then_some(Reverse(title.number));
        Some((Suspect { title, m }, rank))
    });
    // The first that could be a whole row, or else the last, as a heading such as `Sample 2` comes first.
    let (suspect, _) = suspects.max_by_key(|&(_, rank)| rank)?;
    Some(suspect)
}

/// The values that the title gives for M.
fn labels(title: &Line, n: u64) -> impl Iterator<Item = u64> {
    numbers(&title.tidy, n).filter_map(labelled_m)
}

/// The title's greatest count of edges. A lesser one may be of a route or a cycle.
fn most_edges(title: &Line, n: u64) -> Option<u64> {
    numbers(&title.tidy, n).filter_map(counted_edges).max()
}

fn has_three(title: &Line, n: u64) -> bool {
    numbers(&title.tidy, n).nth(2).is_some()
}

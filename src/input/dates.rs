//! Dates and times in a title, each known by its whole shape:
//!
//! - three numbers joined alike by `-`, `/` or `.`, with a year at one end or a part such as `08`;
//! - `8:10`, with or without seconds and their fraction, unless its end may be N;
//! - a number with the Japanese for year, month, day or hour, and minutes right after their hour.
//!
//! A row that is spelled so, such as `2/2/2000`, passes for a date. So does N for a time where words
//! stand between it and M, as in `Case 1:12 nodes, 11 edges, toll 5`.

use super::numbers::{is_whole, split_digits, split_gap};
use super::spelling::fold;

/// Japanese for year, month, day and hour.
const UNITS: [char; 4] = ['\u{5E74}', '\u{6708}', '\u{65E5}', HOUR];
const HOUR: char = '\u{6642}';
const MINUTE: char = '\u{5206}';
const SEPARATORS: [char; 3] = [' ', ',', ';'];
/// One more than a date has, so that a longer chain is seen to be none.
const MOST_PARTS: usize = 4;

/// What follows the date or time that `text` opens with. `text` opens with a digit, and `gap` is what
/// stands between that and the digit before.
pub fn strip<'a>(gap: &str, text: &'a str) -> Option<&'a str> {
    let (rest, may_end_in_n) = by_shape(gap, text)?;
    (!(may_end_in_n && ends_row(rest))).then_some(rest)
}

/// Whether the word opens with a date or a time, or with minutes whose hour may be the word before.
pub fn may_open(word: &str) -> bool {
    strip("", word).is_some() || split_digits(word).1.starts_with(MINUTE)
}

/// What follows the shape, and whether that is `8:10`, which may be a heading's number and then N.
fn by_shape<'a>(gap: &str, text: &'a str) -> Option<(&'a str, bool)> {
    let (first, mut rest) = split_digits(text);
    let follows_hour = || gap.trim_matches(' ').chars().eq([HOUR]);
    if opens_with_unit(rest, &UNITS) || (opens_with_unit(rest, &[MINUTE]) && follows_hour()) {
        return Some((rest, false));
    }
    // After a decimal point or the same joiner, this is only the end of something longer.
    let opens_chain = |c: char| !gap.chars().map(fold).eq(['.']) && !gap.chars().eq([c]);
    let is_joiner = |&c: &char| matches!(fold(c), '-' | '/' | '.' | ':') && opens_chain(c);
    let joiner = rest.chars().next().filter(is_joiner)?;
    let mut parts = vec![first];
    while parts.len() < MOST_PARTS
        && let Some((part, after)) = next_part(rest, joiner)
    {
        parts.push(part);
        rest = after;
    }
    match (fold(joiner), &parts[..]) {
        (':', [_, _]) if is_time(&parts) => Some((rest, true)),
        (':', [_, _, _]) if is_time(&parts) => Some((past_decimal(rest), false)),
        ('-' | '/' | '.', &[a, b, c]) if is_date([a, b, c]) => Some((rest, false)),
        _ => None,
    }
}

fn next_part(text: &str, joiner: char) -> Option<(&str, &str)> {
    let (part, after) = split_digits(text.strip_prefix(joiner)?);
    (!part.is_empty()).then_some((part, after))
}

fn is_date(parts: [&str; 3]) -> bool {
    let is_year = |part: &str| part.len() == 4 && ("1900"..="2099").contains(&part);
    let is_day = |part: &str| matches!((part.len(), part.parse()), (1 | 2, Ok(1..=31_u8)));
    let is_padded = |part: &str| part.len() == 2 && part.starts_with('0');
    match parts {
        [year, a, b] | [a, b, year] if is_year(year) => is_day(a) && is_day(b),
        _ => parts.iter().all(|part| part.len() <= 2) && parts.into_iter().any(is_padded),
    }
}

fn is_time(parts: &[&str]) -> bool {
    let is_hour = matches!((parts[0].len(), parts[0].parse()), (1 | 2, Ok(0..=24_u8)));
    is_hour
        && parts[1..]
            .iter()
            .all(|&part| part.len() == 2 && part < "60")
}

/// Just two more numbers, so that what went before is N: `Case 1:12 12 10<br/>` tells no time. Anything
/// may be stuck to them, but no word stands free before either, and the first opens no date or time.
fn ends_row(text: &str) -> bool {
    let is_close = |gap: &str| {
        let unstuck = gap.trim_matches(|c| !SEPARATORS.contains(&c));
        !unstuck.contains(char::is_alphabetic)
    };
    let Some((first_gap, first)) = split_gap(text) else {
        return false;
    };
    let Some((gap, second)) = split_gap(past_decimal(first)) else {
        return false;
    };
    // Three numbers are a whole row without the time.
    let opens_with_whole = |text: &str| text.split(SEPARATORS).next().is_some_and(is_whole);
    let third = past_decimal(second).strip_prefix(gap);
    let are_three = first_gap.contains(SEPARATORS)
        && gap.contains(SEPARATORS)
        && third.is_some_and(opens_with_whole);
    is_close(first_gap) && is_close(gap) && by_shape(first_gap, first).is_none() && !are_three
}

/// What follows the digits that `text` opens with, and their fraction if they have one.
fn past_decimal(text: &str) -> &str {
    let (_, rest) = split_digits(text);
    next_part(rest, '.').map_or(rest, |(_, after)| after)
}

/// Right after the number, or alone between spaces. In the word for "per minute", it is neither.
fn opens_with_unit(text: &str, units: &[char]) -> bool {
    let ends_word = |next: char| next == ' ' || next.is_ascii_digit();
    let after_unit = text.trim_start_matches(' ').strip_prefix(units);
    text.starts_with(units)
        || after_unit.is_some_and(|rest| rest.chars().next().is_none_or(ends_word))
}

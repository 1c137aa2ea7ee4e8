//! Dates and times in a title, each known by its whole shape:
//!
//! - three numbers joined alike by `-`, `/` or `.`, with a year at one end or a part such as `08`;
//! - `8:10`, with or without seconds and their fraction;
//! - a number with the Japanese for year, month, day or hour, and minutes right after their hour.
//!
//! A heading may be stuck to N, as in `Case 1:12 11 5`. So the minutes of a time without seconds stay a
//! number if they are 10 or more and equal the rows' greatest vertex. Such an N is missed if it is padded,
//! as in `Case 1:02 03 10`, or if an edge is dressed as text too and N is on no other edge. So is a row
//! that is otherwise spelled as a date or a time, even in part, such as `2/2/2000` or `Case 1:10^3 3 7`.

use super::numbers::split_digits;
use super::spelling::fold;

/// Japanese for year, month, day and hour.
const UNITS: [char; 4] = ['\u{5E74}', '\u{6708}', '\u{65E5}', HOUR];
const HOUR: char = '\u{6642}';
const MINUTE: char = '\u{5206}';
/// One more than a date has, so that a longer chain is seen to be none.
const MOST_PARTS: usize = 4;

/// Whether the word opens with a date or a time, or with minutes whose hour may be the word before.
pub fn may_open(word: &str) -> bool {
    strip("", word, None).is_some() || split_digits(word).1.starts_with(MINUTE)
}

/// What follows the date or time that `text` opens with, or just the hour if the minutes are `n`.
/// `text` opens with a digit, and `gap` is what stands between that and the digit before.
pub fn strip<'a>(gap: &str, text: &'a str, n: Option<u64>) -> Option<&'a str> {
    let (first, mut rest) = split_digits(text);
    let follows_hour = || gap.trim_matches(' ').chars().eq([HOUR]);
    if opens_with_unit(rest, &UNITS) || (opens_with_unit(rest, &[MINUTE]) && follows_hour()) {
        return Some(rest);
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
    let is_n = |minutes: &str| n.is_some_and(|n| n >= 10 && minutes.parse() == Ok(n));
    match (fold(joiner), &parts[..]) {
        (':', &[hour, minutes]) if is_time(&parts) && is_n(minutes) => Some(&text[hour.len()..]),
        (':', [_, _]) if is_time(&parts) => Some(rest),
        (':', [_, _, _]) if is_time(&parts) => Some(next_part(rest, '.').map_or(rest, |cut| cut.1)),
        ('-' | '/' | '.', &[a, b, c]) if is_date([a, b, c]) => Some(rest),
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

/// Right after the number, or alone between spaces. In the word for "per minute", it is neither.
fn opens_with_unit(text: &str, units: &[char]) -> bool {
    let ends_word = |next: char| next == ' ' || next.is_ascii_digit();
    let after_unit = text.trim_start_matches(' ').strip_prefix(units);
    text.starts_with(units)
        || after_unit.is_some_and(|rest| rest.chars().next().is_none_or(ends_word))
}

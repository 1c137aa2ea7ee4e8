//! Dates and times in a title, each known by its whole shape:
//!
//! - three numbers joined alike by `-`, `/` or `.`, with a year at one end or a part such as `08`;
//! - `8:10`, with or without seconds and their fraction;
//! - a number with its Japanese unit of time.
//!
//! A row that is spelled so, such as `2/2/2000`, passes for a date.

use super::numbers::{is_whole, split_digits};
use super::spelling::fold;

/// Japanese for year, month, day, hour and minute.
const UNITS: [char; 5] = ['\u{5E74}', '\u{6708}', '\u{65E5}', '\u{6642}', '\u{5206}'];
/// One more than a date has, so that a longer chain is seen to be none.
const MOST_PARTS: usize = 4;

/// What follows the date or time that `text` opens with. `text` opens with a digit, and `gap` is what
/// stands between that and the digit before.
pub fn strip<'a>(gap: &str, text: &'a str) -> Option<&'a str> {
    let (first, mut rest) = split_digits(text);
    if opens_with_unit(rest) {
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
    match (fold(joiner), &parts[..]) {
        (':', [_, _]) if is_time(&parts) && !ends_row(rest) => Some(rest),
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

/// Just two more numbers, so that what went before is N: `Case 1:12 12 10` tells no time.
fn ends_row(text: &str) -> bool {
    let is_separator = |c: char| matches!(c, ' ' | ',' | ';');
    let words = || text.split(is_separator).filter(|word| !word.is_empty());
    text.starts_with(is_separator) && words().take(3).take_while(|word| is_whole(word)).count() == 2
}

/// Right after the number, or alone between spaces. In the word for "per minute", it is neither.
fn opens_with_unit(text: &str) -> bool {
    let ends_word = |next: char| next == ' ' || next.is_ascii_digit();
    let after_unit = text.trim_start_matches(' ').strip_prefix(UNITS);
    text.starts_with(UNITS)
        || after_unit.is_some_and(|rest| rest.chars().next().is_none_or(ends_word))
}

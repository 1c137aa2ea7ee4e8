//! The numbers in one title, and what each may stand for.
//!
//! A number is a run of the digits 0 to 9, narrow or wide, whatever is round it. A power of ten is
//! one number too: `10^5`, `10^{5}`, `10**5` or `1e5`. It is tried both as one and as two where it is in
//! doubt: as `1e5` inside a word, or where some other `^` or `**` parts the line's numbers, as in `3^10^5`.
//! Words, other scripts' numerals and other bases are not read, and `2*10^3` is two numbers.
//!
//! Only two things are passed over: `dates`, and column numbers, which are 0, 1, 2 or 1, 2, 3 behind
//! the same text, with no other number on their line.

use super::powers;
use crate::input::dates;
use crate::input::numbers::{split_digits, split_gap};
use std::iter;

/// Above any N or M. A value that is larger still keeps only its last nine digits beside this.
const HUGE: u64 = 1_000_000_000;
/// As many groups of three digits as can follow the first digits of N or M.
const MOST_GROUPS: usize = 2;

#[derive(Clone, Copy)]
pub struct Number<'a> {
    /// All of the title before it, and the part of that which follows the last digit.
    pub before: &'a str,
    pub gap: &'a str,
    pub value: u64,
    pub after: &'a str,
    /// Its other value, if it opens a power that is in doubt.
    as_power: Option<u64>,
}

/// `n` is the rows' greatest vertex, by which `dates` tells minutes from N.
pub fn numbers(title: &str, n: u64) -> impl Iterator<Item = Number<'_>> {
    let follows_mark = |number: Number| powers::has_mark(number.gap);
    let trusts_marks = !(powers::has_mark(title) && scan(title, n, true).skip(1).any(follows_mark));
    let are_columns = are_columns(scan(title, n, trusts_marks));
    scan(title, n, trusts_marks).filter(move |_| !are_columns)
}

/// All the numbers outside dates and times.
fn scan(title: &str, n: u64, trusts_marks: bool) -> impl Iterator<Item = Number<'_>> {
    let mut rest = title;
    iter::from_fn(move || {
        loop {
            let (gap, text) = split_gap(rest)?;
            if let Some(after) = dates::strip(gap, text, Some(n)) {
                rest = after;
                continue;
            }
            let (digits, after) = split_digits(text);
            let (value, after, as_power) = match powers::read(gap, text) {
                Some(power) if trusts_marks && !power.is_in_word => {
                    (power.value, power.after, None)
                }
                power => (append(0, digits), after, power.map(|power| power.value)),
            };
            rest = after;
            return Some(Number {
                before: &title[..title.len() - text.len()],
                gap,
                value,
                after,
                as_power,
            });
        }
    })
}

/// As `V1,V2,V3` and `"0","1","2"` are, and `Input: 1 2 3` and `P=1 N=2 M=3` are not.
fn are_columns<'a>(mut numbers: impl Iterator<Item = Number<'a>>) -> bool {
    let (Some(first), Some(second), Some(third)) = (numbers.next(), numbers.next(), numbers.next())
    else {
        return false;
    };
    let is_same_text = match second.gap.find(char::is_alphabetic) {
        Some(start) => first.gap.ends_with(&second.gap[start..]),
        None => !first.gap.is_empty() && second.gap.ends_with(first.gap),
    };
    matches!(
        [first.value, second.value, third.value],
        [0, 1, 2] | [1, 2, 3]
    ) && is_same_text
        && second.gap == third.gap
        && numbers.next().is_none()
}

impl Number<'_> {
    /// A title does not say whether `1,000` is one number or two, so its 1 may be 1 or 1000.
    pub fn values(self) -> impl Iterator<Item = u64> {
        self.readings()
            .map(|reading| reading.value)
            .chain(self.as_power)
    }

    /// A heading's own number may be stuck to N, as in `Sample Input 12 2 10`. So N may also be the
    /// end of a longer number, but only before a space or a list: not in `seed 12, case 2 of 10`.
    pub fn may_be(self, n: u64) -> bool {
        let modulus = 10_u64.pow(n.max(1).ilog10() + 1);
        let opens_row =
            |reading: Self| reading.after.starts_with(' ') || number_follows(reading.after);
        let ends_in_n = |reading: Self| reading.value % modulus == n && opens_row(reading);
        self.values().any(|value| value == n) || self.readings().any(ends_in_n)
    }

    /// With all the groups of three digits that may continue it.
    pub fn whole(self) -> Self {
        self.readings().last().unwrap_or(self)
    }

    fn readings(self) -> impl Iterator<Item = Self> {
        iter::successors(Some(self), Self::with_next_group).take(1 + MOST_GROUPS)
    }

    /// Any one character but a letter may be a thousands separator.
    fn with_next_group(&self) -> Option<Self> {
        let rest = self.after.strip_prefix(|c: char| !c.is_alphabetic())?;
        let (group, after) = split_digits(rest);
        (group.len() == 3).then(|| Self {
            value: append(self.value, group),
            after,
            ..*self
        })
    }
}

/// Whether a number comes before any letter does, as the next of a list would.
pub fn number_follows(text: &str) -> bool {
    split_gap(text).is_some_and(|(gap, text)| {
        !gap.contains(char::is_alphabetic) && dates::strip(gap, text, None).is_none()
    })
}

fn append(value: u64, digits: &str) -> u64 {
    let shift = |value: u64, digit: u8| value * 10 + u64::from(digit - b'0');
    let cap = |value: u64| value.min(HUGE + value % HUGE);
    digits
        .bytes()
        .fold(value, |value, digit| cap(shift(value, digit)))
}

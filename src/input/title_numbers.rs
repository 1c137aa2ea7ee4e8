//! The numbers in a title, whatever stands around them.

use super::dates::{self, split_digits};
use super::spelling::tidy;
use std::iter;

/// Whether `1,000` is two numbers or one. A title does not say.
#[derive(Clone, Copy, PartialEq)]
pub enum Thousands {
    Apart,
    Joined,
}

/// An item for each number. It is `None` for a date, a time of day, or a value too great to hold.
pub fn of(title: &[u8], thousands: Thousands) -> impl Iterator<Item = Option<usize>> {
    let text = str::from_utf8(title).map_or_else(|_| legacy_text(title), tidy);
    let mut done = 0;
    iter::from_fn(move || {
        let (number, rest) = match dates::after_colon(&text[done..]) {
            // No time of day starts halfway through `300:20:10`.
            Some(rest) if done > 0 => leading_number(rest, thousands),
            _ => next_number(&text[done..], thousands)?,
        };
        done = text.len() - rest.len();
        Some(number)
    })
}

/// The first number in the text, and what follows it.
fn next_number(mut text: &str, thousands: Thousands) -> Option<(Option<usize>, &str)> {
    loop {
        text = &text[text.find(|c: char| c.is_ascii_alphanumeric())?..];
        if let Some(rest) = dates::skip(text) {
            return Some((None, rest));
        }
        if text.starts_with(|c: char| c.is_ascii_digit()) {
            return Some(leading_number(text, thousands));
        }
        text = text.trim_start_matches(|c: char| c.is_ascii_alphabetic());
    }
}

fn leading_number(text: &str, thousands: Thousands) -> (Option<usize>, &str) {
    let (digits, mut rest) = split_digits(text);
    let mut digits = digits.to_owned();
    while let Some((group, after)) = rest.strip_prefix([',', '.', '_', '\'']).map(split_digits)
        && group.len() == 3
        && thousands == Thousands::Joined
    {
        digits += group;
        rest = after;
    }
    (digits.parse().ok(), rest)
}

/// The ASCII and the full-width digits of a line in Shift_JIS or EUC, with `?` for any other byte.
fn legacy_text(mut bytes: &[u8]) -> String {
    let mut text = String::new();
    loop {
        let (ascii, length) = match *bytes {
            [] => return text,
            [0x82, digit @ 0x4F..=0x58, ..] => (b'0' + (digit - 0x4F), 2),
            [0xA3, digit @ 0xB0..=0xB9, ..] => (b'0' + (digit - 0xB0), 2),
            [byte, ..] => (if byte.is_ascii() { byte } else { b'?' }, 1),
        };
        text.push(char::from(ascii));
        bytes = &bytes[length..];
    }
}

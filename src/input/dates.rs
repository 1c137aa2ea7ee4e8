//! Dates and times of day. The forms are narrow on purpose: `3/3/10` and `3:3:10` may be a row.

/// Tried in order. `Y` is a year from 1900 to 2099, `D` a day or a month, `0` one of those with a
/// leading zero, `2` a year of two digits, and `B` a month's name. `H` is an hour, `M` a minute or a
/// second, and `F` up to nine digits. `-` stands for a slash or a full stop too.
const FORMS: [&str; 15] = [
    "Y-D-D",
    "D-D-Y",
    "0-D-2",
    "D-0-2",
    "D-B-Y",
    "D B Y",
    "B D, Y",
    "B D Y",
    "B D",
    "H:M:M.F",
    "H:M:M",
    "H:M",
    // Japanese: year, month and day; month and day; hour and minute.
    "Y\u{5E74}D\u{6708}D\u{65E5}",
    "D\u{6708}D\u{65E5}",
    "H\u{6642}F\u{5206}",
];

const MONTHS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];

/// What follows the date or time of day with which `text` starts, if it does.
pub fn skip(text: &str) -> Option<&str> {
    let mut rests = FORMS
        .iter()
        .filter_map(|form| form.chars().try_fold(text, skip_part));
    // No time of day ends halfway through `20:10:300`.
    rests.find(|rest| after_colon(rest).is_none())
}

/// If `text` starts with a colon and a digit, the text from that digit on.
pub fn after_colon(text: &str) -> Option<&str> {
    text.strip_prefix(':')
        .filter(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))
}

fn skip_part(text: &str, part: char) -> Option<&str> {
    let (lengths, values) = match part {
        'Y' => (4..=4, 1900..=2099),
        'D' => (1..=2, 1..=31),
        '0' => (2..=2, 1..=9),
        'H' => (1..=2, 0..=24),
        '2' => (2..=2, 0..=99),
        'M' => (2..=2, 0..=59),
        'F' => (1..=9, 0..=u32::MAX),
        'B' => return skip_month(text),
        '-' => return text.strip_prefix(['-', '/', '.']),
        _ => return text.strip_prefix(part),
    };
    let (digits, rest) = split_digits(text);
    (lengths.contains(&digits.len()) && values.contains(&digits.parse().ok()?)).then_some(rest)
}

/// A name may be cut short to three letters.
fn skip_month(text: &str) -> Option<&str> {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_alphabetic());
    let word = &text[..text.len() - rest.len()];
    let is_named = |month: &&str| {
        month
            .get(..word.len())
            .is_some_and(|start| start.eq_ignore_ascii_case(word))
    };
    (word.len() >= 3 && MONTHS.iter().any(is_named)).then_some(rest)
}

/// The digits with which `text` starts, and the rest.
pub fn split_digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}

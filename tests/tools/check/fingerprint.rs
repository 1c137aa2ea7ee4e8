//! A fingerprint is what the suite's wrong solver shows on the shipped cases that it fails, when it makes
//! one mistake in one style. `fingerprints.txt` has one on each line:
//!
//! ```text
//! NAME(SETTING) [HABIT, ...]: CASE=SHOWS CASE=SHOWS ...
//! ```
//!
//! SHOWS is a number, `any` or `crash`. The setting, if there is one, and the habits are for the reader.

use crate::mistakes::{Mistake, TABLE};

pub const STORED: &str = include_str!("fingerprints.txt");

pub struct Fingerprint {
    pub mistake: &'static Mistake,
    /// By the name of the case.
    pub failures: Vec<(String, Shows)>,
}

pub enum Shows {
    Text(String),
    /// The score hangs on a count of sweeps or on the setting, which differ between solutions.
    AnyWrongScore,
    Crash,
}

pub fn parse(lines: &str) -> Result<Vec<Fingerprint>, String> {
    let parse = |line| parse_line(line).ok_or_else(|| format!("not a fingerprint: {line:?}"));
    lines.lines().map(parse).collect()
}

fn parse_line(line: &str) -> Option<Fingerprint> {
    let (label, failures) = line.split_once("]: ")?;
    let (name, _) = label.split_once(['(', ' '])?;
    let failures = failures.split(' ').map(parse_failure);
    Some(Fingerprint {
        mistake: TABLE.iter().find(|mistake| mistake.name == name)?,
        failures: failures.collect::<Option<_>>()?,
    })
}

fn parse_failure(word: &str) -> Option<(String, Shows)> {
    let (case, shows) = word.split_once('=')?;
    let shows = match shows {
        "any" => Shows::AnyWrongScore,
        "crash" => Shows::Crash,
        number => Shows::Text(number.parse::<i64>().ok()?.to_string()),
    };
    (!case.is_empty()).then(|| (case.to_owned(), shows))
}

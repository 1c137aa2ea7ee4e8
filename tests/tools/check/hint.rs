//! What to say after the names: a doubt of them, and a hint at a mistake that has none. The doubt
//! and the hint on wrong numbers count the same cases as the naming, so a case set aside changes neither.
//! As those are not all of the cases in the report's totals, their sentences claim no share of them.

use crate::naming::{self, Lead, Output, Verdicts};
use crate::trial::{Trial, unpadded};
use crate::verdict::Verdict;

const DOUBT: &str = "What is named above rests on fewer failed cases than it leaves unexplained, \
    so it may fit only by chance.";
const SAME_NUMBER: &str = "Its output was the same on every shipped case that it finished.";
const WRONG_NUMBERS: &str = "Many shipped cases get a wrong number.";
const PRINT_STAGES: &str = "Run it by hand on the smallest failed case, and print each stage to standard error: \
    what was read (the game comes from standard input: N M P, then A B C for an edge from A to B, \
    vertices counted from 1, and all M rows), which vertices are kept, and the sums.";
const DECIMAL_POINT: &str = "The right value, as far as its digits go, came with a decimal point. \
    Print it as a whole number, as with round(x) in Python or llround(x) in C++.";
const NOT_ONE_NUMBER: &str = "A run's output was not one number. \
    Print one answer to standard output, not to a file, with no prompt, label, \
    colour or suffix (in JavaScript, print String(x)). Other output belongs on standard error.";

/// No name could account for output in the wrong form, so that does not count.
pub fn doubt(shipped: &Verdicts, leads: &[Lead], failed: &[&Trial]) -> Option<&'static str> {
    let counts =
        |trial: &&&Trial| naming::judges_by(shipped, &trial.name()) && misprint(trial).is_none();
    let named = naming::named(leads).len();
    (named > 0 && 2 * named < failed.iter().filter(counts).count()).then_some(DOUBT)
}

/// The first that applies. What most cases show comes before what only one need show.
pub fn choose(shipped: &Verdicts, leads: &[Lead], trials: &[Trial]) -> Option<String> {
    let has_failed = trials.iter().any(|trial| !trial.passed());
    let seen = match naming::output(shipped) {
        Output::Always(text) if text.parse::<f64>().is_ok() && has_failed => SAME_NUMBER,
        _ if naming::most_get_unnamed_numbers(&naming::telling(shipped), leads) => WRONG_NUMBERS,
        _ => return on_printing(shipped, trials).map(String::from),
    };
    Some(format!("{seen} {PRINT_STAGES}"))
}

/// Silence is no sign of a mistake in printing if the solution printed on some shipped case.
fn on_printing(shipped: &Verdicts, trials: &[Trial]) -> Option<&'static str> {
    let printed = |trial: &&Trial| !unpadded(&trial.attempt.stdout).is_empty();
    let mut printing = trials.iter().filter(printed);
    let can_print = printing.any(|trial| shipped.contains_key(&trial.name()));
    let mut telling = trials.iter().filter(|trial| printed(trial) || !can_print);
    telling.find_map(misprint)
}

/// The hint for a run that ended well with output in the wrong form: `2.499e+08`, `Answer: 36`, or none.
fn misprint(trial: &Trial) -> Option<&'static str> {
    let Verdict::Printed { text, .. } = &trial.verdict else {
        return None;
    };
    let answer = trial.answer as f64;
    // C++'s `cout` rounds to six digits, and then adds an exponent.
    let slack = answer.abs() * if text.contains('e') { 5e-6 } else { 0.0 };
    match text.parse::<f64>() {
        Ok(n) => ((n - answer).abs() <= slack && text.contains('.')).then_some(DECIMAL_POINT),
        Err(_) => Some(NOT_ONE_NUMBER),
    }
}

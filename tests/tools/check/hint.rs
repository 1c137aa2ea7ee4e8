//! What to say after the names: a doubt of them, and a hint at a mistake that has none.

use crate::naming::{self, Lead, Output, Verdicts};
use crate::trial::{Trial, unpadded};

const DOUBT: &str = "What is named above accounts for fewer than half of the shipped cases that failed, \
    so it may fit only by chance.";
const SAME_OUTPUT: &str = "Its output was the same on every shipped case that it finished, so it may not be reading \
    standard input. Read that and print to standard output: look for a leftover freopen, or a file such as in.txt. \
    If there is none, print what it reads to standard error, and compare that with the case.";
const WRONG_NUMBERS: &str = "Most shipped cases get a wrong number. Run it by hand on the smallest failed case, \
    and print each stage to standard error: what was read (N M P, then A B C for an edge from A to B, \
    vertices counted from 1, and all M rows), which vertices are kept, and the sums.";
const DECIMAL_POINT: &str = "The right value, as far as its digits go, came with a decimal point. \
    Print it as a whole number, as with round(x) in Python or llround(x) in C++.";
const OTHER_TEXT: &str = "The expected number came among other text. Print one answer, with no prompt, label, \
    colour or suffix (in JavaScript, print String(x)). Other output belongs on standard error.";

/// No name could account for a user's own case, or for a right value in the wrong form, so neither counts.
pub fn doubt(shipped: &Verdicts, leads: &[Lead], failed: &[&Trial]) -> Option<&'static str> {
    let counts = |trial: &&&Trial| shipped.contains_key(&trial.name()) && misprint(trial).is_none();
    let named = naming::named(leads).len();
    (named > 0 && 2 * named < failed.iter().filter(counts).count()).then_some(DOUBT)
}

/// The first that applies. What most cases show comes before what only one need show.
pub fn choose(shipped: &Verdicts, leads: &[Lead], failed: &[&Trial]) -> Option<&'static str> {
    match naming::output(shipped) {
        Output::Always(_) if !failed.is_empty() => Some(SAME_OUTPUT),
        _ if naming::most_get_unnamed_numbers(shipped, leads) => Some(WRONG_NUMBERS),
        _ => failed.iter().find_map(|trial| misprint(trial)),
    }
}

/// The hint for a run that printed the right value in the wrong form, as `2.499e+08` or `Answer: 35`.
fn misprint(trial: &Trial) -> Option<&'static str> {
    let (text, answer) = (unpadded(&trial.attempt.stdout), trial.answer as f64);
    // C++'s `cout` rounds to six digits, and then adds an exponent.
    let slack = answer.abs() * if text.contains('e') { 5e-6 } else { 0.0 };
    match text.parse::<f64>() {
        _ if !trial.gave_an_answer() => None,
        Ok(n) => ((n - answer).abs() <= slack && text.contains('.')).then_some(DECIMAL_POINT),
        Err(_) => shows(text, answer).then_some(OTHER_TEXT),
    }
}

/// Whether the text has the value as a number of its own: not as part of a longer one, or of a colour code.
fn shows(text: &str, value: f64) -> bool {
    let in_code = |c: char| c.is_ascii_digit() || c == ';';
    let ends_number = |c: char| !c.is_ascii_digit() && !"+-.,eE".contains(c);
    // The blank keeps the first part from being trimmed as a code.
    (format!(" {text}").split("\x1b["))
        .flat_map(|part| part.trim_start_matches(in_code).split(ends_number))
        .any(|word| word.trim_matches(['.', ',', 'e', 'E']).parse() == Ok(value))
}

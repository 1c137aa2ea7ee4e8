//! Words for mistakes in reading and printing, which have no name.

use crate::naming::{self, Lead, Verdicts};
use crate::trial::Trial;

const SAME_OUTPUT: &str = "Its output was the same on every shipped case that it finished, so it may not be reading \
    standard input. Read that and print to standard output: look for a leftover freopen, or a file such as in.txt. \
    If there is none, print what it reads to standard error, and compare that with the case.";
const DECIMAL_POINT: &str = "The right value came with a decimal point. \
    Print it as a whole number, as with round(x) in Python or llround(x) in C++.";
const OTHER_LINES: &str = "The right answer came among other lines. \
    Print one answer; other output belongs on standard error.";
const MISREADING: &str = "Most shipped cases fail with no name for them. Look first at how the input is read: \
    the order of the numbers (N M P, then A B C for an edge from A to B), vertices counted from 1, and all M rows.";

/// The first that applies. Any of the others can fail most cases, so misreading comes last.
pub fn choose(shipped: &Verdicts, leads: &[Lead], failed: &[&Trial]) -> Option<&'static str> {
    match failed {
        [] => None,
        _ if naming::same_output(shipped).is_some() => Some(SAME_OUTPUT),
        _ if failed.iter().any(|trial| trial.added_a_point()) => Some(DECIMAL_POINT),
        _ if failed.iter().any(|trial| trial.buried_the_answer()) => Some(OTHER_LINES),
        _ => naming::most_fail_unnamed(shipped, leads).then_some(MISREADING),
    }
}

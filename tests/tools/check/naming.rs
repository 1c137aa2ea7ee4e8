//! Guesses a solution's mistakes from the cases that it fails, and from what it prints on them.
//!
//! Each line of `fingerprints.txt` is a mistake, a style, and `CASE=PRINTED` for each shipped case
//! that the wrong solver then fails. A user's own cases are in no fingerprint, and play no part.

use crate::mistakes::TABLE;
use crate::verdict::Verdict::{self, *};
use std::collections::{BTreeMap, BTreeSet};

const FINGERPRINTS: &str = include_str!("fingerprints.txt");

pub type Verdicts = BTreeMap<String, Verdict>;

pub struct Lead {
    pub name: &'static str,
    pub words: &'static str,
    /// The failed cases that it accounts for.
    pub cases: BTreeSet<&'static str>,
}

/// The likely mistakes, in the table's order. One that fits in several styles comes once for each.
pub fn leads(verdicts: &Verdicts) -> Vec<Lead> {
    let fit = |line| fit(line, verdicts);
    let mut leads: Vec<_> = FINGERPRINTS.lines().filter_map(fit).collect();

    // A mistake gives way to one that accounts for all of its cases, and more.
    let sets: Vec<_> = leads.iter().map(|lead| lead.cases.clone()).collect();
    let outdoes = |set: &BTreeSet<_>, other: &_| set != other && set.is_superset(other);
    leads.retain(|lead| !sets.iter().any(|set| outdoes(set, &lead.cases)));

    // Failures like a mistake's own that nothing accounts for point to a wider mistake, which is not
    // in the table. One such for every two of its own is let pass.
    let is_shipped = |case: &&str| FINGERPRINTS.contains(&format!(" {case}="));
    let shipped = verdicts.keys().map(String::as_str).filter(is_shipped);
    let is_left_over = |case: &&str| !sets.iter().any(|set| set.contains(case));
    let left_over: Vec<_> = shipped.clone().filter(is_left_over).collect();
    let kind = |case: &&str| kind(&verdicts[*case]);
    leads.retain(|lead| {
        let own: Vec<_> = lead.cases.iter().map(kind).collect();
        let alike = left_over.iter().filter(|case| own.contains(&kind(case)));
        2 * alike.count() <= own.len()
    });

    // So does a solution that always prints the same, or that only a heap of mistakes would explain.
    let texts = shipped.filter_map(|case| match &verdicts[case] {
        Printed { text, .. } => Some(text),
        _ => None,
    });
    let distinct = BTreeSet::from_iter(leads.iter().map(|lead| &lead.cases));
    if BTreeSet::from_iter(texts).len() < 2 || distinct.len() > 3 {
        leads.clear();
    }
    leads
}

/// A fingerprint fits if some case bears it out, and none goes against it.
fn fit(line: &'static str, verdicts: &Verdicts) -> Option<Lead> {
    let mut cases = BTreeSet::new();
    for (case, wrong) in line.split(' ').filter_map(|word| word.split_once('=')) {
        let is_same = match verdicts.get(case) {
            // `~` marks a score that hangs on the count of sweeps, so any wrong score will do.
            Some(Printed { text, answer }) if wrong.starts_with('~') => {
                text != answer && text.parse::<u64>().is_ok()
            }
            Some(Printed { text, .. }) => text == wrong && wrong != "crash",
            Some(Crashed) if wrong == "crash" => true,
            // A stop, or a crash for another reason, hides what would have been printed.
            _ => continue,
        };
        is_same.then(|| cases.insert(case))?;
    }
    let (label, _) = line.split_once(' ')?;
    let (_, words) = (TABLE.iter()).find(|row| row.0.iter().any(|m| format!("{m:?}") == label))?;
    let name = label.split('(').next()?;
    (!cases.is_empty()).then_some(Lead { name, words, cases })
}

/// What failures must share to be alike: a crash, a missed -1, or else the very text.
fn kind(verdict: &Verdict) -> Option<&str> {
    match verdict {
        Printed { text, answer } if text == answer => None,
        Printed { answer, .. } if answer == "-1" => Some("a missed -1"),
        Printed { text, .. } => Some(text),
        Crashed => Some("a crash"),
        Stopped => None,
    }
}

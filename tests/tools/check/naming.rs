//! Guesses a solution's mistakes from the cases that it fails, and from what it prints on them.

use crate::fingerprint::{Fingerprint, Shows};
use crate::mistakes::{Mistake, TABLE};
use crate::verdict::Verdict;
use std::collections::{BTreeMap, BTreeSet};

/// A mistake needs this many failures of its own for each like one that nothing accounts for.
const OWN_FAILURES_PER_LEFT_OVER: usize = 2;
/// A solution that only more mistakes than this would explain has one that is not in the table.
const MOST_MISTAKES: usize = 3;

/// By the name of the case. A case that was not run is missing, and counts as stopped.
pub type Verdicts = BTreeMap<String, Verdict>;
type Cases<'a> = BTreeSet<&'a str>;

/// Some failed cases, and the mistakes that would each account for just those: one, or alternatives.
pub struct Lead<'a> {
    pub cases: Cases<'a>,
    pub mistakes: Vec<&'static Mistake>,
}

/// The likely mistakes, in the table's order.
///
/// 1. Each mistake with a fingerprint that no case goes against is a lead, for the cases that bear it out.
/// 2. A lead gives way to a wider one.
/// 3. A lead is dropped if too many failures like its own are left that no lead accounts for.
/// 4. Nothing is named if too many leads remain, or if the solution prints one score throughout, or nothing.
pub fn leads<'a>(fingerprints: &'a [Fingerprint], verdicts: &Verdicts) -> Vec<Lead<'a>> {
    let shipped = shipped_verdicts(fingerprints, verdicts);
    let mut leads = widest(fitting(fingerprints, verdicts));

    let is_left_over = |case| !leads.iter().any(|lead| lead.cases.contains(case));
    let left_over = shipped.iter().filter(|(case, _)| is_left_over(*case));
    let left_over: Vec<_> = left_over.filter_map(|(_, verdict)| kind(verdict)).collect();
    leads.retain(|lead| !is_part_of_a_wider_mistake(lead, verdicts, &left_over));

    if leads.len() > MOST_MISTAKES || always_prints_one_score(shipped.into_values()) {
        leads.clear();
    }
    leads
}

/// A user's own cases are in no fingerprint, and play no part.
fn shipped_verdicts<'a>(
    fingerprints: &[Fingerprint],
    verdicts: &'a Verdicts,
) -> BTreeMap<&'a str, &'a Verdict> {
    let failures = fingerprints.iter().flat_map(|print| &print.failures);
    let shipped = failures.filter_map(|(case, _)| verdicts.get_key_value(case));
    shipped
        .map(|(case, verdict)| (case.as_str(), verdict))
        .collect()
}

/// A mistake accounts for the cases that bear out any of its fingerprints.
fn fitting<'a>(fingerprints: &'a [Fingerprint], verdicts: &Verdicts) -> Vec<Lead<'a>> {
    let mut leads: Vec<Lead> = Vec::new();
    for mistake in TABLE {
        let own = fingerprints
            .iter()
            .filter(|print| print.mistake.name == mistake.name);
        let cases: Cases = own
            .flat_map(|print| borne_out_by(print, verdicts))
            .collect();
        match leads.iter_mut().find(|lead| lead.cases == cases) {
            Some(lead) => lead.mistakes.push(mistake),
            None if cases.is_empty() => {}
            None => leads.push(Lead {
                cases,
                mistakes: vec![mistake],
            }),
        }
    }
    leads
}

/// The cases on which the solution does as the fingerprint says, or none if any case goes against it.
fn borne_out_by<'a>(fingerprint: &'a Fingerprint, verdicts: &Verdicts) -> Cases<'a> {
    let mut cases = Cases::new();
    for (case, shows) in &fingerprint.failures {
        let agrees = match (verdicts.get(case), shows) {
            (Some(Verdict::Printed { text, answer }), _) if text == answer => false,
            (Some(Verdict::Printed { text, .. }), Shows::Text(wrong)) => text == wrong,
            (Some(Verdict::Printed { text, .. }), Shows::AnyWrongScore) => {
                text.parse::<u64>().is_ok()
            }
            (Some(Verdict::Printed { .. }), Shows::Crash) => false,
            (Some(Verdict::Crashed), Shows::Crash) => true,
            // A stop, or a crash for another reason, hides what would have been printed.
            (Some(Verdict::Crashed | Verdict::Stopped) | None, _) => continue,
        };
        if !agrees {
            return Cases::new();
        }
        cases.insert(case);
    }
    cases
}

/// A lead gives way to one that accounts for all of its cases, and more.
fn widest(mut leads: Vec<Lead>) -> Vec<Lead> {
    let all: Vec<_> = leads.iter().map(|lead| lead.cases.clone()).collect();
    let outdoes = |wider: &Cases, own: &Cases| wider.len() > own.len() && wider.is_superset(own);
    leads.retain(|lead| !all.iter().any(|cases| outdoes(cases, &lead.cases)));
    leads
}

/// Failures like a lead's own that nothing accounts for point to a mistake that is not in the table.
fn is_part_of_a_wider_mistake(lead: &Lead, verdicts: &Verdicts, left_over: &[Kind]) -> bool {
    let own: Vec<_> = lead
        .cases
        .iter()
        .filter_map(|&case| kind(&verdicts[case]))
        .collect();
    let alike = left_over.iter().filter(|kind| own.contains(kind));
    own.len() < OWN_FAILURES_PER_LEFT_OVER * alike.count()
}

/// Such a solution fits some fingerprints by chance. To print only -1 is a mistake with a name.
fn always_prints_one_score<'a>(verdicts: impl Iterator<Item = &'a Verdict>) -> bool {
    let texts = verdicts.filter_map(|verdict| match verdict {
        Verdict::Printed { text, .. } => Some(text),
        Verdict::Crashed | Verdict::Stopped => None,
    });
    let texts = Vec::from_iter(BTreeSet::from_iter(texts));
    texts.len() <= 1 && texts != ["-1"]
}

/// What failures must share to be alike.
#[derive(PartialEq)]
enum Kind<'a> {
    Crash,
    MissedCycle,
    WrongText(&'a str),
}

/// A case that passed or was stopped has none.
fn kind(verdict: &Verdict) -> Option<Kind<'_>> {
    match verdict {
        Verdict::Printed { text, answer } if text == answer => None,
        Verdict::Printed { answer, .. } if answer == "-1" => Some(Kind::MissedCycle),
        Verdict::Printed { text, .. } => Some(Kind::WrongText(text)),
        Verdict::Crashed => Some(Kind::Crash),
        Verdict::Stopped => None,
    }
}

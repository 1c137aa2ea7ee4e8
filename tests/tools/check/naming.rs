//! Guesses a solution's mistakes from the cases that it fails, and from what it prints on them.

use crate::fingerprint::{Fingerprint, Shows};
use crate::mistakes::{Mistake, TABLE};
use crate::verdict::Verdict;
use std::collections::{BTreeMap, BTreeSet};

/// A mistake needs this many failures of its own for each like one that nothing accounts for.
const OWN_FAILURES_PER_LEFT_OVER: usize = 2;
/// A solution that only more mistakes than this would explain has one that is not in the table.
const MOST_MISTAKES: usize = 3;
/// Cases for mistakes that have no name. A lead may account for them, but they neither make one nor rule
/// one out: solutions that share a named mistake may differ on them, as their sums round or overflow.
const ASIDE: [&str; 2] = [
    "many_loops_each_richer_than_the_last",
    "zero_gain_ring_after_zero_gain_step",
];

/// By the name of the case. A case that was not run, or is missing, counts as stopped.
pub type Verdicts = BTreeMap<String, Verdict>;
type Cases<'a> = BTreeSet<&'a str>;

/// Some failed cases, and the mistakes that would each account for just those: one, or alternatives.
pub struct Lead<'a> {
    pub cases: Cases<'a>,
    pub mistakes: Vec<&'static Mistake>,
}

impl Lead<'_> {
    fn names(&self, name: &str) -> bool {
        self.mistakes.iter().any(|mistake| mistake.name == name)
    }
}

/// A user's own cases are in no fingerprint, and play no part.
pub fn shipped(fingerprints: &[Fingerprint], mut verdicts: Verdicts) -> Verdicts {
    let failures = fingerprints.iter().flat_map(|print| &print.failures);
    let shipped = failures.filter_map(|(case, _)| verdicts.remove_entry(case));
    shipped.collect()
}

/// The likely mistakes, in the table's order.
///
/// 1. Each mistake with a fingerprint that no case goes against is a lead, for the cases that bear it out.
/// 2. A lead gives way to a wider one.
/// 3. A lead is dropped if too many failures like its own are left that no lead accounts for.
/// 4. Nothing is named if too many leads remain, or if the solution prints one score throughout, or nothing.
/// 5. `AlwaysUnbounded` is dropped unless it is true to the letter. The leads that gave way to it stay out.
/// 6. Nothing is named if most cases fail with no name, as names then fit by chance.
pub fn leads<'a>(fingerprints: &'a [Fingerprint], shipped: &Verdicts) -> Vec<Lead<'a>> {
    let is_aside = |(case, _): &(String, _)| ASIDE.contains(&case.as_str());
    let (aside, telling): (Verdicts, Verdicts) = shipped.clone().into_iter().partition(is_aside);
    let mut leads = widest(fitting(fingerprints, &telling));
    let left_over = left_over(&telling, &leads);
    leads.retain(|lead| !is_part_of_a_wider_mistake(lead, &telling, &left_over));
    if leads.len() > MOST_MISTAKES || always_prints_one_score(&telling) {
        return Vec::new();
    }
    if same_output(shipped) != Some("-1") {
        leads.retain(|lead| !lead.names("AlwaysUnbounded"));
    }
    add_cases(&mut leads, &fitting(fingerprints, &aside));
    if most_fail_unnamed(shipped, &leads) {
        leads.clear();
    }
    leads
}

/// Whether more than half of the cases fail with no lead for them. A stop is not counted as a failure.
pub fn most_fail_unnamed(shipped: &Verdicts, leads: &[Lead]) -> bool {
    2 * left_over(shipped, leads).len() > shipped.len()
}

/// What the solution printed on every case that it finished, if it finished most and crashed on none.
pub fn same_output(shipped: &Verdicts) -> Option<&str> {
    let texts = Vec::from_iter(printed(shipped));
    let is_same = texts.len() > 1 && texts.iter().all(|&text| text == texts[0]);
    let crashed = shipped.values().any(|verdict| *verdict == Verdict::Crashed);
    (is_same && !crashed && 2 * texts.len() > shipped.len()).then(|| texts[0])
}

/// The failures that no lead accounts for.
fn left_over<'a>(verdicts: &'a Verdicts, leads: &[Lead]) -> Vec<Kind<'a>> {
    let is_named = |case: &str| leads.iter().any(|lead| lead.cases.contains(case));
    let unnamed = verdicts.iter().filter(|(case, _)| !is_named(case));
    unnamed.filter_map(|(_, verdict)| kind(verdict)).collect()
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

/// Each lead also accounts for the cases of a further one that names all of its mistakes.
fn add_cases<'a>(leads: &mut [Lead<'a>], further: &[Lead<'a>]) {
    for Lead { cases, mistakes } in leads {
        let names_all = |other: &&Lead| mistakes.iter().all(|own| other.names(own.name));
        cases.extend(
            further
                .iter()
                .filter(names_all)
                .flat_map(|other| &other.cases),
        );
    }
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
fn always_prints_one_score(verdicts: &Verdicts) -> bool {
    let texts = BTreeSet::from_iter(printed(verdicts));
    texts.len() <= 1 && !texts.contains("-1")
}

fn printed(verdicts: &Verdicts) -> impl Iterator<Item = &str> {
    verdicts.values().filter_map(|verdict| match verdict {
        Verdict::Printed { text, .. } => Some(text.as_str()),
        Verdict::Crashed | Verdict::Stopped => None,
    })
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

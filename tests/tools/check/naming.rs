//! Guesses a solution's mistakes from the cases that it fails, and from what it prints on them.

use crate::fingerprint::{Fingerprint, Shows};
use crate::mistakes::{Mistake, TABLE};
use crate::verdict::Verdict;
use std::collections::{BTreeMap, BTreeSet};

/// A mistake needs this many failures of its own for each like one that nothing accounts for.
const OWN_FAILURES_PER_LEFT_OVER: usize = 2;
/// A solution that only more mistakes than this would explain has one that is not in the table.
const MOST_MISTAKES: usize = 3;
/// Cases for mistakes that have no name of their own. Their verdicts change no name, as solutions that share
/// a named mistake may differ on them, by rounding, overflow or order. A stop for time on one still counts
/// towards ending the check, and so may keep other cases from being run.
pub const ASIDE: &[&str] = &[
    "doubling_detours_for_a_stack",
    "loop_past_goal_listed_after_way_back",
    "loop_whose_only_way_out_is_the_way_in",
    "loop_whose_way_out_leads_back_through_start",
    "many_loops_each_richer_than_the_last",
    "rich_loops_outgrow_a_finite_mark",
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

/// Whether the case has a say in which mistakes are named.
pub fn judges_by(shipped: &Verdicts, case: &str) -> bool {
    shipped.contains_key(case) && !ASIDE.contains(&case)
}

/// The verdicts on the cases that do.
pub fn telling(shipped: &Verdicts) -> Verdicts {
    let mut telling = shipped.clone();
    telling.retain(|case, _| judges_by(shipped, case));
    telling
}

/// The likely mistakes, in the table's order. These steps choose them, and see no case in `ASIDE`.
///
/// 1. Each mistake with a fingerprint that no case goes against is a lead, for the cases that bear it out.
/// 2. A lead gives way to a wider one.
/// 3. A lead is dropped if too many failures like its own are left that no lead accounts for.
/// 4. Nothing is named if too many leads remain.
/// 5. Output that varies rules out `AlwaysUnbounded`, and the leads that gave way to it stay out.
///    Output that never varies fits by chance, and gets no name unless it is -1 on most cases.
/// 6. Nothing is named if most cases get a wrong number, and the leads account for few of those.
pub fn leads<'a>(fingerprints: &'a [Fingerprint], shipped: &Verdicts) -> Vec<Lead<'a>> {
    let telling = telling(shipped);
    let mut leads = widest(fitting(fingerprints, &telling));
    let named = named(&leads);
    leads.retain(|lead| !is_part_of_a_wider_mistake(lead, &named, &telling));
    if leads.len() > MOST_MISTAKES {
        return Vec::new();
    }
    match output(&telling) {
        Output::Varies => leads.retain(|lead| !lead.names("AlwaysUnbounded")),
        Output::Always("-1") => {}
        Output::Always(_) | Output::TooFewFinished => return Vec::new(),
    }
    if most_get_unnamed_numbers(&telling, &leads) {
        return Vec::new();
    }
    leads
}

/// Whether most cases end well with a wrong whole number, and the leads account for under half of those.
pub fn most_get_unnamed_numbers(verdicts: &Verdicts, leads: &[Lead]) -> bool {
    let is_wrong = |&case: &&str| {
        matches!(&verdicts[case], Verdict::Printed { text, answer }
            if text.parse().is_ok_and(|number: i128| number.to_string() != *answer))
    };
    let wrong = Cases::from_iter(verdicts.keys().map(String::as_str).filter(is_wrong));
    2 * wrong.len() > verdicts.len() && 2 * wrong.intersection(&named(leads)).count() < wrong.len()
}

/// The cases that some lead accounts for.
pub fn named<'a>(leads: &[Lead<'a>]) -> Cases<'a> {
    leads.iter().flat_map(|lead| lead.cases.clone()).collect()
}

/// What a solution printed on the cases that it finished, which are those with no crash or stop.
pub enum Output<'a> {
    Varies,
    /// It finished more than half of the cases, and more than one.
    Always(&'a str),
    TooFewFinished,
}

pub fn output(verdicts: &Verdicts) -> Output<'_> {
    let texts = Vec::from_iter(verdicts.values().filter_map(|verdict| match verdict {
        Verdict::Printed { text, .. } => Some(text.as_str()),
        Verdict::Crashed | Verdict::Stopped => None,
    }));
    match texts[..] {
        [first, ..] if texts.iter().any(|&text| text != first) => Output::Varies,
        [first, _, ..] if 2 * texts.len() > verdicts.len() => Output::Always(first),
        _ => Output::TooFewFinished,
    }
}

/// A mistake accounts for the cases that bear out any of its fingerprints.
fn fitting<'a>(fingerprints: &'a [Fingerprint], verdicts: &Verdicts) -> Vec<Lead<'a>> {
    let mut leads: Vec<Lead> = Vec::new();
    for mistake in TABLE {
        let is_own = |print: &&Fingerprint| print.mistake.name == mistake.name;
        let own = fingerprints.iter().filter(is_own);
        let cases = Cases::from_iter(own.flat_map(|print| borne_out_by(print, verdicts)));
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

/// Failures like a lead's own that no lead accounts for point to a mistake that is not in the table.
fn is_part_of_a_wider_mistake(lead: &Lead, named: &Cases, verdicts: &Verdicts) -> bool {
    let own = Vec::from_iter(lead.cases.iter().filter_map(|&case| kind(&verdicts[case])));
    let left_over = verdicts.keys().filter(|case| !named.contains(&case[..]));
    let kinds = left_over.filter_map(|case| kind(&verdicts[case]));
    own.len() < OWN_FAILURES_PER_LEFT_OVER * kinds.filter(|kind| own.contains(kind)).count()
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

//! The stored fingerprints are what the wrong solver shows, and the check can read them.

use super::shipped_cases::SHIPPED;
use super::wrong_solver::faults::{FAULTS, Fault, REORDERED, STYLES, Style};
use super::wrong_solver::{Outcome, Solver};
use crate::common::model::{Game, answerable_game};
use crate::common::{read_case, seeded};
use crate::fingerprint::{self, STORED};
use crate::mistakes::TABLE;
use proptest::prelude::*;
use std::collections::BTreeSet;
use std::fs;
use std::sync::LazyLock;
use std::thread;

/// One setting of one mistake in one style, and the shipped cases that the wrong solver then fails.
pub struct Pair {
    pub fault: Fault,
    pub style: Style,
    pub failures: Vec<(&'static str, Outcome)>,
}

/// Several tests wait for this, so the cases are solved side by side.
pub static PAIRS: LazyLock<Vec<Pair>> = LazyLock::new(|| {
    let solving = SHIPPED
        .iter()
        .map(|case| thread::spawn(|| failures_on(case)));
    let mut pairs = Vec::from_iter(ways().map(|(fault, style)| Pair {
        fault,
        style,
        failures: Vec::new(),
    }));
    for (case, thread) in SHIPPED.iter().zip(Vec::from_iter(solving)) {
        for (pair, failure) in pairs.iter_mut().zip(thread.join().unwrap()) {
            pair.failures
                .extend(failure.map(|outcome| (*case, outcome)));
        }
    }
    pairs
});

fn ways() -> impl Iterator<Item = (Fault, Style)> {
    FAULTS
        .iter()
        .flat_map(|&fault| STYLES.iter().map(move |&style| (fault, style)))
        .chain(REORDERED.iter().copied())
}

/// For each of the ways, what the wrong solver does on the case, unless it passes.
fn failures_on(case: &str) -> Vec<Option<Outcome>> {
    let [input, answer] = read_case(case);
    let (game, answer) = (Game::parse(&input), answer.trim().parse().unwrap());
    let mut solver = Solver::of(&game);
    let outcomes = ways().map(|(fault, style)| solver.solve(Some(fault), style));
    outcomes
        .map(|outcome| (outcome.printed() != Some(answer)).then_some(outcome))
        .collect()
}

#[test]
fn stored_fingerprints_are_the_wrong_solvers() {
    let word = |&(case, outcome): &(&str, Outcome)| match outcome {
        Outcome::Prints(number) => format!(" {case}={number}"),
        Outcome::HappensToPrint(_) => format!(" {case}=any"),
        Outcome::Crashes => format!(" {case}=crash"),
    };
    let (mut fresh, mut seen) = (String::new(), BTreeSet::new());
    for Pair {
        fault,
        style,
        failures,
    } in PAIRS.iter()
    {
        let failures: String = failures.iter().map(word).collect();
        if !failures.is_empty() && seen.insert((fault.name(), failures.clone())) {
            fresh += &format!("{fault:?} {style:?}:{failures}\n");
        }
    }
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/fingerprints.txt");
    fs::write(path, &fresh).unwrap();
    assert!(
        fresh == STORED,
        "if the change is meant, copy {path} to tests/tools/check"
    );
}

#[test]
fn every_shipped_case_and_every_named_mistake_is_in_a_fingerprint() {
    let fingerprints = fingerprint::parse(STORED).unwrap();
    // To say -1 on every case tells no case from another.
    let telling = fingerprints
        .iter()
        .filter(|print| print.mistake.name != "AlwaysUnbounded");
    let failures = telling.flat_map(|print| &print.failures);
    let cases = failures.map(|(case, _)| case.as_str());
    assert_same_names(cases, SHIPPED.iter().copied(), "SHIPPED");
    if let Some(pair) = SHIPPED.windows(2).find(|pair| pair[0] >= pair[1]) {
        panic!("SHIPPED is not sorted at {pair:?}");
    }

    let names = fingerprints.iter().map(|print| print.mistake.name);
    assert_same_names(names, TABLE.iter().map(|mistake| mistake.name), "TABLE");
}

/// Each name is to be in some fingerprint, and in the list once.
#[track_caller]
fn assert_same_names<'a>(
    fingerprinted: impl Iterator<Item = &'a str>,
    listed: impl Iterator<Item = &'a str>,
    list: &str,
) {
    let mut unlisted = BTreeSet::from_iter(fingerprinted);
    let spare = Vec::from_iter(listed.filter(|name| !unlisted.remove(name)));
    assert!(
        spare.is_empty(),
        "in {list} twice, or in no fingerprint: {spare:?}"
    );
    assert!(unlisted.is_empty(), "not in {list}: {unlisted:?}");
}

#[test]
fn line_that_is_no_fingerprint_is_an_error() {
    let good = "Sweeps(1) [ByVertex, CountsKept]: a=-1 b=any c=crash";
    assert_eq!(fingerprint::parse(good).unwrap()[0].failures.len(), 3);
    for line in [
        "",
        "NoToll []:",
        "NoToll []: ",
        "NoToll sample1=50",
        "NoTolls []: sample1=50",
        "NoToll []: sample1",
        "NoToll []: =50",
        "NoToll []: sample1=~50",
    ] {
        let error = fingerprint::parse(&format!("{good}\n{line}\n")).err();
        assert_eq!(error, Some(format!("not a fingerprint: {line:?}")));
    }
}

#[test]
fn cases_also_expose_settings_that_need_no_fingerprint_of_their_own() {
    let printed = |case, fault| {
        let game = Game::parse(&read_case(case)[0]);
        Solver::of(&game).solve(Some(fault), &[]).printed().unwrap()
    };
    // 10^8 relaxations of the case's 41 edges.
    let watch = Fault::WatchesGoalLonger(100_000_000 / 41);
    assert_eq!(printed("small_gain_cycle_before_losing_chain", watch), 1);
    let relax = Fault::RelaxesFrom(-2_000_000_000);
    assert_eq!(printed("rich_ring_out_of_reach", relax), -1);
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn no_style_is_a_mistake(game in answerable_game()) {
        for style in STYLES.iter().chain(REORDERED.iter().map(|(_, style)| style)) {
            let printed = Solver::of(&game).solve(None, style).printed().unwrap();
            prop_assert_eq!(Some(format!("{printed}\n")), game.answer(), "{:?}", style);
        }
    }
}

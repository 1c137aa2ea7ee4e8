//! The stored fingerprints are what the wrong solver prints.

use super::shipped_cases::SHIPPED;
use crate::common::model::{Game, answerable_game};
use crate::common::{read_case, seeded};
use crate::mistakes::{Mistake, TABLE};
use crate::wrong_solver::{Habit::*, solve, styles};
use proptest::prelude::*;
use std::fs;

pub const STORED: &str = include_str!("../../tools/check/fingerprints.txt");

#[test]
fn stored_fingerprints_are_the_wrong_solvers() {
    let read = |case| {
        let [input, answer] = read_case(case);
        (case, Game::parse(&input), answer)
    };
    let cases: Vec<_> = SHIPPED.iter().copied().map(read).collect();
    let mut fresh = String::new();
    for &mistake in TABLE.iter().flat_map(|row| row.0) {
        for style in styles(mistake) {
            let mut failures = String::new();
            for (case, game, answer) in &cases {
                let printed = solve(game, Some(mistake), style);
                if printed.trim_start_matches('~') != answer.trim() {
                    failures += &format!(" {case}={printed}");
                }
            }
            assert_ne!(failures, "", "no case exposes {mistake:?} {style:?}");
            fresh += &format!("{mistake:?} {style:?}:{failures}\n");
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
fn every_shipped_case_exposes_a_mistake() {
    for case in SHIPPED {
        assert!(STORED.contains(&format!(" {case}=")), "{case}");
    }
}

#[test]
fn cases_also_expose_settings_that_need_no_fingerprint_of_their_own() {
    let printed = |case, mistake| solve(&Game::parse(&read_case(case)[0]), Some(mistake), &[]);
    // 10^8 relaxations of the case's 41 edges.
    let watch = Mistake::WatchesGoalLonger(100_000_000 / 41);
    assert_eq!(printed("small_gain_cycle_before_losing_chain", watch), "1");
    let relax = Mistake::RelaxesFrom(-2_000_000_000);
    assert_eq!(printed("rich_ring_out_of_reach", relax), "-1");
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn no_habit_is_a_mistake(game in answerable_game()) {
        for habit in [ByVertex, TwoArrays, MergesParallels, CountsKept, Unguarded] {
            let printed = solve(&game, None, &[habit]) + "\n";
            prop_assert_eq!(Some(printed), game.answer(), "{:?}", habit);
        }
    }
}

//! `--explain` says why a profitable cycle does not count, on standard error.

use crate::common::model::{Game, answerable_game};
use crate::common::{SAMPLE_3, run, seeded};
use proptest::prelude::*;
use proptest::test_runner::TestRunner;
use std::cell::RefCell;
use std::collections::BTreeMap;

#[test]
fn third_sample_gets_both_notes_and_no_further_output() {
    let run = run(&["--explain"], SAMPLE_3);
    assert_eq!(run.status, Some(0));
    assert_eq!(
        run.stderr,
        "note: ignored a cycle that gains 90 coins a lap but cannot reach vertex 4: 2 -[100]-> 2\n\
         note: ignored a cycle that gains 90 coins a lap but cannot be reached from vertex 1: 3 -[100]-> 3\n"
    );
    assert_eq!(
        run.stdout,
        "0\nroute: 1 -[1]-> 4\n1 coin collected, 10 due for 1 minute, so the score is clamped at 0\n"
    );
}

#[test]
fn gain_of_one_coin_is_told_after_the_notes_on_the_input() {
    let notes = run(&["--explain"], "3 2 5\n1 3 9\n2 2 6\nOutput\n").stderr;
    assert_eq!(
        notes,
        "note: skipped the text from line 4 on: \"Output\"\n\
         note: ignored a cycle that gains 1 coin a lap but cannot be reached from vertex 1: 2 -[6]-> 2\n"
    );
}

#[test]
fn other_views_and_unbounded_games_get_no_note() {
    for flags in [&[][..], &["--dot"], &["--dot", "--explain"]] {
        assert!(!run(flags, SAMPLE_3).quiet_output().is_empty());
    }
    let unbounded = "4 5 0  1 4 1  4 4 1  1 2 1  2 2 1  3 3 1";
    let explanation = run(&["--explain"], unbounded).quiet_output();
    assert!(explanation.starts_with("-1\n"));
}

/// A small game, and up to eight more vertices with edges among themselves. The game leads to some
/// of them, or some of them lead to it.
fn game_with_outskirts() -> impl Strategy<Value = Game> {
    let half = || prop::collection::vec((0..4_usize, 0..4_usize, -2..=2_i64), 0..8);
    let links = prop::collection::vec((0..8_usize, 0..4_usize, any::<bool>()), 0..5);
    (answerable_game(), half(), half(), links).prop_map(|(core, near, far, links)| {
        // The goal stays last, so the new vertices take the numbers from the old N on.
        let (n, toll) = (core.n + 8, core.toll + 2);
        let old = |v| if v == core.n && v > 1 { n } else { v };
        let first = core.n.max(2);
        let mut edges: Vec<_> = (core.edges.iter())
            .map(|&(a, b, coins)| (old(a), old(b), coins + 2))
            .collect();
        edges.push((1, n, 0));
        for (base, half) in [(first, near), (first + 4, far)] {
            edges.extend((half.iter()).map(|&(a, b, gain)| (base + a, base + b, toll + gain)));
        }
        for (inside, outside, leads_out) in links {
            let inside = old(1 + inside % core.n);
            edges.push(match leads_out {
                true => (inside, first + outside, toll),
                false => (first + 4 + outside, inside, toll),
            });
        }
        Game { n, toll, edges }
    })
}

#[test]
fn notes_agree_with_floyd_warshall() {
    let seen = RefCell::new(BTreeMap::new());
    let result = TestRunner::new(seeded(1_500)).run(&game_with_outskirts(), |game| {
        let (walks, is_finite) = (game.walks(), game.best_gain() != Some(i128::MAX));
        // A closed walk that gains holds a profitable cycle, in the same strong component.
        let gaining = || (2..game.n).filter(|&v| is_finite && walks[v][v] > Some(0));
        let due = [true, false].map(|reached| gaining().any(|v| walks[1][v].is_some() == reached));

        let run = run(&["--explain"], game.text());
        prop_assert_eq!(Some(game.replay(&run.stdout)), game.best_gain());
        let shown = game.replay_notes(&run.stderr);
        prop_assert_eq!(shown.map(|vertex| vertex.is_some()), due);
        let [dead_end, unreached] = shown;
        prop_assert!(dead_end.is_none_or(|v| walks[1][v].is_some() && walks[v][game.n].is_none()));
        prop_assert!(unreached.is_none_or(|v| walks[1][v].is_none()));
        *seen.borrow_mut().entry(due).or_insert(0) += usize::from(is_finite);
        Ok(())
    });
    result.unwrap();
    let seen = seen.into_inner();
    assert!(
        seen.len() == 4 && seen.values().all(|&count| count >= 50),
        "{seen:?}"
    );
}

/// The game that is made of this part has nearly four million edges.
#[test]
fn cycle_of_the_greatest_gains_is_found_at_the_size_limits() {
    let (n, coins) = (1_000_000, 4_000_000_000);
    let ring = (2..n).map(|v| (v, if v == n - 1 { 2 } else { v + 1 }, coins));
    let edges = ring.clone().chain(ring).chain([(1, n, 7); 4]).collect();
    let game = Game { n, toll: 0, edges };
    let run = run(&["--explain"], game.text());
    assert_eq!(game.replay(&run.stdout), 7);
    assert!(matches!(game.replay_notes(&run.stderr), [None, Some(_)]));
    assert!(run.stderr.contains(" 3999992000000000 coins "));
}

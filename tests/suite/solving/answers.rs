//! Answers and explanations against oracles of other kinds, and at the limits.

use crate::common::model::{Game, small_game};
use crate::common::{explained_gain, run, seeded};
use proptest::prelude::*;
use proptest::test_runner::TestRunner;
use std::cell::RefCell;
use std::collections::BTreeMap;

const MOST_VERTICES: usize = 1_000_000;
const MOST_COINS: i64 = 4_000_000_000;

fn answer(text: &str) -> String {
    run(&[], text).quiet_output()
}

fn features(game: &Game) -> [(&'static str, bool); 9] {
    let (walks, on_route, gain) = (game.walks(), game.on_route(), game.best_gain());
    let finite = gain.is_some_and(|gain| gain < i128::MAX);
    let pairs: Vec<_> = game.edges.iter().map(|&(a, b, _)| (a, b)).collect();
    let decoys = || (2..game.n).filter(|&v| finite && walks[v][v] > Some(0));
    [
        ("positive", finite && gain > Some(0)),
        ("clamped", finite && gain < Some(0)),
        ("unbounded", gain == Some(i128::MAX)),
        ("unreachable", gain.is_none()),
        (
            "zero-gain cycle",
            finite && on_route.iter().any(|&v| walks[v][v] == Some(0)),
        ),
        ("self-loop", pairs.iter().any(|(a, b)| a == b)),
        (
            "parallel edges",
            (0..pairs.len()).any(|i| pairs[..i].contains(&pairs[i])),
        ),
        (
            "profitable dead end",
            decoys().any(|v| walks[1][v].is_some()),
        ),
        (
            "profitable cycle out of reach",
            decoys().any(|v| walks[1][v].is_none()),
        ),
    ]
}

#[test]
fn small_games_agree_with_floyd_warshall() {
    let seen = RefCell::new(BTreeMap::new());
    let result = TestRunner::new(seeded(3_000)).run(&small_game(), |game| {
        for (feature, present) in features(&game) {
            *seen.borrow_mut().entry(feature).or_insert(0) += usize::from(present);
        }
        let plain = run(&[], game.text());
        match game.answer() {
            Some(expected) => {
                assert_eq!(plain.quiet_output(), expected);
                assert_eq!(Some(explained_gain(&game)), game.best_gain());
            }
            None => assert!(plain.error(1).contains("cannot be reached")),
        }
        Ok(())
    });
    result.unwrap();
    assert!(seen.borrow().values().all(|&count| count >= 50), "{seen:?}");
}

/// Every edge loses, except that one gains a little; heights hide which. Each vertex has some thirty
/// edges out, so loops and parallel edges abound.
fn dense_game() -> impl Strategy<Value = Game> {
    const N: usize = 40;
    let edges = prop::collection::vec((1..=N, 1..=N, 0..400_i64), 1_000..1_600);
    (edges, prop::collection::vec(0..500_i64, N + 1), 0..60_i64).prop_map(
        |(edges, height, bonus)| {
            let edge =
                |(a, b, loss): (usize, usize, i64)| (a, b, 1_000 - loss + height[b] - height[a]);
            let bonus = (2, 3, -bonus);
            let edges = edges
                .into_iter()
                .chain([bonus, (1, N, 399)])
                .map(edge)
                .collect();
            Game {
                n: N,
                toll: 1_000,
                edges,
            }
        },
    )
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn dense_games_agree_with_floyd_warshall(game in dense_game()) {
        prop_assert_eq!(Some(explained_gain(&game)), game.best_gain());
    }
}

#[test]
fn single_vertex_scores_nothing_unless_a_loop_pays() {
    assert_eq!(answer("1 0 0"), "0\n");
    assert_eq!(answer("1 1 0  1 1 0"), "0\n");
    assert_eq!(answer("1 1 4000000000  1 1 4000000000"), "0\n");
    assert_eq!(answer("1 1 3999999999  1 1 4000000000"), "-1\n");
}

#[test]
fn score_is_clamped_only_at_the_end() {
    assert_eq!(answer("3 2 10  1 2 1  2 3 25"), "6\n");
}

#[test]
fn route_may_pass_the_goal_and_the_start_again() {
    assert_eq!(answer("3 3 10  1 3 10  3 2 10  2 1 11"), "-1\n");
}

#[test]
fn route_round_a_losing_ring_takes_none_of_the_losing_loops() {
    let n = 100;
    let ring = (1..=n).map(|v| (v, v % n + 1, 0));
    let edges = ring.chain([(1, 1, 0); 1_000]).collect();
    assert_eq!(explained_gain(&Game { n, toll: 7, edges }), -693);
}

#[test]
fn million_vertices_and_two_million_edges_sum_exactly() {
    let mut game = Game::chain(MOST_VERTICES, MOST_COINS, 0);
    game.edges
        .extend((1..game.n).map(|v| (v, v + 1, MOST_COINS - 1)));
    game.edges.extend([(1, 1, 0), (game.n, game.n, 0)]);
    assert_eq!(answer(&game.text()), "3999996000000000\n");
}

#[test]
fn greatest_loss_is_clamped() {
    assert_eq!(
        explained_gain(&Game::chain(MOST_VERTICES, 0, MOST_COINS)),
        -3_999_996_000_000_000
    );
}

#[test]
fn ring_of_a_million_greatest_gains_is_unbounded() {
    let mut game = Game::chain(MOST_VERTICES, MOST_COINS, 0);
    game.edges.push((game.n, 1, MOST_COINS));
    assert_eq!(explained_gain(&game), i128::MAX);
}

/// Every step back is profitable here, so sums keep climbing until a cycle is seen.
#[test]
fn million_short_cycles_of_the_greatest_gain_do_not_overflow() {
    let mut game = Game::chain(MOST_VERTICES, MOST_COINS, 0);
    game.edges
        .extend((1..game.n).map(|v| (v + 1, v, MOST_COINS)));
    assert_eq!(answer(&game.text()), "-1\n");
}

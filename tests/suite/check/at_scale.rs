//! Two cases expose mistakes that no small game shows. The check has no name for either, so they are made
//! here and not in the wrong solver.

use super::wrong_solver::graph::Exits;
use crate::common::model::Game;
use crate::common::read_case;
use std::collections::VecDeque;
use std::mem;

type Pop = fn(&mut VecDeque<usize>) -> Option<usize>;

/// From sweep N on, gives the mark to each vertex that improves, and says -1 if N then improves.
fn marking_sweeps(game: &Game, mark: i64) -> i64 {
    let mut best = vec![None; game.n + 1];
    best[1] = Some(0);
    for sweep in 1..=2 * game.n {
        for &(a, b, coins) in &game.edges {
            let sum = best[a].map(|value| value + coins - game.toll);
            if sum > best[b] {
                if sweep >= game.n && b == game.n {
                    return -1;
                }
                best[b] = if sweep >= game.n { Some(mark) } else { sum };
            }
        }
    }
    best[game.n].unwrap().max(0)
}

/// Improves vertices that can reach N, has none wait twice at once, and says -1 if one is taken too often.
fn waiting_list(game: &Game, pop: Pop, too_often: usize) -> i64 {
    let exits = Exits::new(game.n, &game.edges);
    let to_goal = Exits::reversed(game.n, &game.edges).depths(game.n);
    let (mut best, mut taken) = (vec![None; game.n + 1], vec![0; game.n + 1]);
    let (mut waiting, mut is_waiting) = (VecDeque::from([1]), vec![false; game.n + 1]);
    best[1] = Some(0);
    while let Some(vertex) = pop(&mut waiting) {
        is_waiting[vertex] = false;
        taken[vertex] += 1;
        if taken[vertex] == too_often {
            return -1;
        }
        for &(a, b, coins) in exits.of(vertex) {
            let sum = best[a].map(|value| value + coins - game.toll);
            if to_goal[b] > 0 && sum > best[b] {
                best[b] = sum;
                if !mem::replace(&mut is_waiting[b], true) {
                    waiting.push_back(b);
                }
            }
        }
    }
    best[game.n].unwrap().max(0)
}

/// Checks that the solver passes the samples and prints this on the case, in either order of edges.
#[track_caller]
fn assert_prints(case: &str, printed: i64, solve: impl Fn(&Game) -> i64) {
    let samples = [("sample1", 35), ("sample2", -1), ("sample3", 0)];
    for (case, expected) in samples.into_iter().chain([(case, printed)]) {
        let mut game = Game::parse(&read_case(case)[0]);
        assert_eq!(solve(&game), expected, "{case}");
        game.edges.reverse();
        assert_eq!(solve(&game), expected, "{case}, last row first");
    }
}

#[test]
fn rich_loops_are_missed_if_the_mark_is_below_their_sums() {
    let case = "rich_loops_outgrow_a_finite_mark";
    assert_prints(case, -1, |game| marking_sweeps(game, 10_i64.pow(18)));
    let sum_of_2499_sweeps = 2_499 * 500 * 100_000 + 1;
    assert_prints(case, sum_of_2499_sweeps, |game| {
        marking_sweeps(game, 10_i64.pow(10))
    });
}

#[test]
fn detours_pass_for_a_cycle_if_the_queue_is_popped_from_the_wrong_end() {
    let case = "doubling_detours_for_a_stack";
    let (queue, stack): (Pop, Pop) = (VecDeque::pop_front, VecDeque::pop_back);
    for (pop, printed) in [(queue, 16_408), (stack, -1)] {
        assert_prints(case, printed, |game| waiting_list(game, pop, game.n));
        assert_prints(case, printed, |game| waiting_list(game, pop, 3_000));
    }
}

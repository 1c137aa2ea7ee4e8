//! Two cases expose solutions that go wrong in finding which vertices can reach N. These mistakes have no
//! name of their own, so they are made here and not in the wrong solver. With N sweeps, such a solution often
//! fails the same cases as `SpreadsMarks` and gets that name, whose words therefore cover both causes.

use super::wrong_solver::graph::Exits;
use crate::common::model::Game;
use crate::common::read_case;

/// More than any N in the contest.
const SWEEPS: usize = 2_505;

/// Prunes nothing, and says -1 if the last sweep improves along an edge whose tail can reach N.
fn solve(game: &Game, reaches_goal: &[bool]) -> i64 {
    let mut best = vec![None; game.n + 1];
    best[1] = Some(0);
    for sweep in 1..=SWEEPS {
        for &(a, b, coins) in &game.edges {
            let sum = best[a].map(|value| value + coins - game.toll);
            if sum > best[b] {
                if sweep == SWEEPS && reaches_goal[a] {
                    return -1;
                }
                best[b] = sum;
            }
        }
    }
    best[game.n].unwrap().max(0)
}

fn backward_search(game: &Game) -> Vec<bool> {
    let depths = Exits::reversed(game.n, &game.edges).depths(game.n);
    Vec::from_iter(depths.iter().map(|&depth| depth > 0))
}

/// Searches forwards from 1, and enters no vertex twice. One that is still on the stack may yet reach N,
/// but is taken at its word so far.
fn remembering_search(game: &Game) -> Vec<bool> {
    let exits = Exits::new(game.n, &game.edges);
    let (mut reaches, mut entered) = (only(game, game.n), only(game, 1));
    let mut stack = vec![exits.of(1)];
    while let Some(edges) = stack.pop() {
        match edges {
            [] => {}
            &[(_, b, _), ..] if !entered[b] => {
                entered[b] = true;
                stack.extend([edges, exits.of(b)]);
            }
            &[(a, b, _), ref rest @ ..] => {
                reaches[a] |= reaches[b];
                stack.push(rest);
            }
        }
    }
    reaches
}

fn remembering_search_last_row_first(game: &Game) -> Vec<bool> {
    let mut game = game.clone();
    game.edges.reverse();
    remembering_search(&game)
}

fn one_pass(game: &Game) -> Vec<bool> {
    let mut reaches = only(game, game.n);
    for &(a, b, _) in &game.edges {
        reaches[a] |= reaches[b];
    }
    reaches
}

fn only(game: &Game, vertex: usize) -> Vec<bool> {
    Vec::from_iter((0..=game.n).map(|v| v == vertex))
}

/// Each wrong way passes the samples, so it is no plain slip that the two cases catch.
#[test]
fn loops_with_a_winding_way_out_are_missed_unless_reachability_is_true() {
    let cases = [
        "sample1",
        "sample2",
        "sample3",
        "loop_whose_only_way_out_is_the_way_in",
        "loop_whose_way_out_leads_back_through_start",
    ];
    let printed = |find: fn(&Game) -> Vec<bool>| {
        let games = cases.map(|case| Game::parse(&read_case(case)[0]));
        games.map(|game| solve(&game, &find(&game)))
    };
    assert_eq!(printed(backward_search), [35, -1, 0, -1, -1]);
    assert_eq!(printed(remembering_search), [35, -1, 0, 0, 0]);
    assert_eq!(
        printed(remembering_search_last_row_first),
        [35, -1, 0, 0, -1]
    );
    assert_eq!(printed(one_pass), [35, -1, 0, -1, 0]);
}

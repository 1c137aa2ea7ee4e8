//! Checks a solution against the game as it was read, in O(N + M), trusting nothing that found it.
//!
//! A detour proves -1 by itself: its three walks are real and join up, and each lap gains.
//!
//! A route shows that its gain can be had, and the ceilings show that no more can. The start's ceiling
//! is 0, and on every edge, the ceiling at the tail plus the gain is at most the ceiling at the head.
//! So, step by step, no walk from the start has gained more than the ceiling where it stands. At the
//! goal, that ceiling is the route's gain.
//!
//! With a route, the same rule proves that nothing pruned, or grey in `--dot`, lies on a walk from the
//! start to the goal. No gain changes a ceiling's form, so along a walk the form can only rise:
//! unreached, a number, dead end. The start and the goal have numbers. So no walk from the start gets
//! to a vertex called unreached, and none gets from a dead end to the goal. It does not prove that
//! everything off those walks was pruned. With -1 the ceilings are not checked, so neither is proved.

use crate::game::{Game, START};
use crate::graph::{Edge, Vertex};
use crate::solution::{Ceiling, Solution, Walks};

/// Stops the program unless the solution is proved.
pub fn check(game: &Game, solution: &Solution) {
    assert!(
        is_proved(game, solution),
        "the result failed its proof, so there is no answer; \
         this is a fault in coins-respawn, not in the input"
    );
}

fn is_proved(game: &Game, solution: &Solution) -> bool {
    let total = |walk: &[Edge]| walk.iter().map(|edge| gain(game, edge)).sum::<i64>();
    match &solution.walks {
        Walks::Route(route) => {
            let best = total(route);
            leads(game, route, START, game.goal())
                && solution.answer == best.max(0)
                && no_walk_beats(game, &solution.ceilings, best)
        }
        Walks::Detour {
            approach,
            cycle,
            exit,
        } => {
            let entry = approach.last().map_or(START, |edge| edge.to);
            leads(game, approach, START, entry)
                && leads(game, cycle, entry, entry)
                && leads(game, exit, entry, game.goal())
                && total(cycle) > 0
                && solution.answer == -1
        }
    }
}

/// C - P once more, so that a slip in the gains that the search was given is not repeated here.
fn gain(game: &Game, edge: &Edge) -> i64 {
    i64::from(edge.coins) - i64::from(game.toll)
}

/// Whether the walk leads from `first` to `last` by edges of the game. It may leave no vertex twice,
/// so it has at most N edges, and one pass over the game's edges ticks them all off.
fn leads(game: &Game, walk: &[Edge], first: Vertex, last: Vertex) -> bool {
    let mut step_from = vec![None; game.vertex_count];
    let mut at = first;
    for step in walk {
        match step_from.get_mut(at as usize) {
            Some(slot @ None) if step.from == at => *slot = Some(step),
            _ => return false,
        }
        at = step.to;
    }
    let tick_off = |edge: &Edge| step_from[edge.from as usize].take_if(|step| *step == edge);
    at == last && game.edges.iter().filter_map(tick_off).count() == walk.len()
}

/// Whether the ceilings show that no walk from the start to the goal gains more than `best`.
fn no_walk_beats(game: &Game, ceilings: &[Ceiling], best: i64) -> bool {
    let ceiling = |vertex: Vertex| ceilings[vertex as usize];
    let stays_under = |edge: &Edge| match (ceiling(edge.from), ceiling(edge.to)) {
        // In 128 bits, so that not even wild ceilings can overflow.
        (Ceiling::Number(tail), Ceiling::Number(head)) => {
            i128::from(tail) + i128::from(gain(game, edge)) <= i128::from(head)
        }
        (tail, head) => tail <= head,
    };
    ceilings.len() == game.vertex_count
        && ceiling(START) == Ceiling::Number(0)
        && ceiling(game.goal()) == Ceiling::Number(best)
        && game.edges.iter().all(stays_under)
}

#[cfg(test)]
mod tests {
    use super::*;
    use Ceiling::{DeadEnd, Number, Unreached};
    use std::panic;

    /// From, to and gain.
    type Steps<'a> = &'a [(Vertex, Vertex, i64)];

    const TOLL: u32 = 100;
    /// The best route is 0, 1, 2, 3. The cycle 1, 2, 1 gains 0.
    const FINITE: Steps = &[(0, 1, 5), (1, 2, 0), (2, 1, 0), (2, 3, 4), (0, 3, 8)];
    const BEST: Steps = &[(0, 1, 5), (1, 2, 0), (2, 3, 4)];
    const SECOND_BEST: Steps = &[(0, 3, 8)];
    const CEILINGS: [Ceiling; 4] = [Number(0), Number(5), Number(5), Number(9)];
    /// The only route loses 9. The loop at 1 is a dead end, and the loop at 2 is out of reach.
    const DECOYS: Steps = &[(0, 3, -9), (0, 1, 0), (1, 1, 7), (2, 2, 7), (2, 3, 0)];
    const PRUNED: [Ceiling; 4] = [Number(0), DeadEnd, Unreached, Number(-9)];
    /// The cycle 1, 2, 1 gains 1, and the loop at 3 gains 0.
    const UNBOUNDED: Steps = &[(0, 1, 5), (1, 2, 3), (2, 1, -2), (2, 3, 4), (3, 3, 0)];
    const APPROACH: Steps = &[(0, 1, 5)];
    const CYCLE: Steps = &[(1, 2, 3), (2, 1, -2)];
    const EXIT: Steps = &[(1, 2, 3), (2, 3, 4)];

    fn edges(steps: Steps) -> Vec<Edge> {
        let edge = |&(from, to, gain)| Edge {
            from,
            to,
            coins: u32::try_from(i64::from(TOLL) + gain).unwrap(),
        };
        steps.iter().map(edge).collect()
    }

    /// A failure must be the proof's own, not an overflow or a bad index, and say whose fault it is.
    fn passes(steps: Steps, answer: i64, walks: Walks, ceilings: &[Ceiling]) -> bool {
        let game = Game {
            vertex_count: 4,
            toll: TOLL,
            edges: edges(steps),
        };
        let solution = Solution {
            answer,
            walks,
            ceilings: ceilings.to_vec(),
        };
        let Err(failure) = panic::catch_unwind(|| check(&game, &solution)) else {
            return true;
        };
        let message = failure.downcast_ref::<&str>().unwrap();
        assert!(message.ends_with("a fault in coins-respawn, not in the input"));
        false
    }

    fn route_passes(game: Steps, answer: i64, route: Steps, ceilings: &[Ceiling]) -> bool {
        passes(game, answer, Walks::Route(edges(route)), ceilings)
    }

    fn detour_passes(game: Steps, answer: i64, walks: [Steps; 3]) -> bool {
        let [approach, cycle, exit] = walks.map(edges);
        let detour = Walks::Detour {
            approach,
            cycle,
            exit,
        };
        passes(game, answer, detour, &CEILINGS)
    }

    fn cycle_passes(cycle: Steps) -> bool {
        detour_passes(UNBOUNDED, -1, [APPROACH, cycle, EXIT])
    }

    #[test]
    fn best_route_and_profitable_cycle_pass() {
        assert!(route_passes(FINITE, 9, BEST, &CEILINGS));
        assert!(route_passes(DECOYS, 0, &DECOYS[..1], &PRUNED));
        assert!(cycle_passes(CYCLE));
    }

    /// Among them, a vertex of the better walk is called a dead end or unreached, and sums pass 64 bits.
    #[test]
    fn route_that_is_not_the_best_fails_whatever_the_ceilings() {
        let numbers = [i64::MIN, -1, 0, 4, 5, 8, 9, i64::MAX].map(Number);
        let choices = || numbers.into_iter().chain([Unreached, DeadEnd]);
        for start in choices() {
            for (inner, goal) in choices().flat_map(|a| choices().map(move |b| (a, b))) {
                let ceilings = [start, inner, inner, goal];
                assert!(!route_passes(FINITE, 8, SECOND_BEST, &ceilings));
            }
        }
    }

    #[test]
    fn vertex_on_a_better_walk_cannot_be_called_a_dead_end_or_unreached() {
        let game = [(0, 3, 8), (0, 1, 5), (1, 3, 4)];
        for form in [DeadEnd, Unreached] {
            let ceilings = [Number(0), form, Unreached, Number(8)];
            assert!(!route_passes(&game, 8, SECOND_BEST, &ceilings));
        }
    }

    #[test]
    fn wild_ceilings_fail_and_do_not_overflow() {
        for (gain, wild) in [(1, i64::MAX), (1, i64::MIN), (-1, i64::MIN)] {
            let game = [(1, 2, gain), (2, 1, 2), (0, 1, 0), (1, 3, 0), (0, 3, 8)];
            let ceilings = [Number(0), Number(wild), Number(wild), Number(8)];
            assert!(!route_passes(&game, 8, SECOND_BEST, &ceilings));
        }
    }

    #[test]
    fn missing_ceiling_fails() {
        assert!(!route_passes(FINITE, 9, BEST, &CEILINGS[..3]));
    }

    #[test]
    fn misstated_gain_fails() {
        assert!(!route_passes(FINITE, 8, BEST, &CEILINGS));
        assert!(!route_passes(FINITE, 10, BEST, &CEILINGS));
    }

    #[test]
    fn unclamped_answer_fails() {
        assert!(!route_passes(DECOYS, -9, &DECOYS[..1], &PRUNED));
    }

    #[test]
    fn minus_one_with_a_route_fails() {
        assert!(!route_passes(FINITE, -1, BEST, &CEILINGS));
        let loses_one = [(0, 3, -1)];
        let ceilings = [Number(0), Unreached, Unreached, Number(-1)];
        assert!(!route_passes(&loses_one, -1, &loses_one, &ceilings));
    }

    #[test]
    fn score_with_a_cycle_fails() {
        for score in [0, 1, 12] {
            assert!(!detour_passes(UNBOUNDED, score, [APPROACH, CYCLE, EXIT]));
        }
    }

    #[test]
    fn walk_with_an_edge_that_the_game_lacks_fails() {
        for route in [
            &[(0, 1, 5), (1, 3, 4)][..],
            &[(0, 3, 9)],
            &[(0, 7, 5), (7, 3, 4)],
        ] {
            assert!(!route_passes(FINITE, 9, route, &CEILINGS));
        }
        for walks in [
            [&[(0, 1, 6)], CYCLE, EXIT],
            [APPROACH, &[(1, 1, 1)], EXIT],
            [APPROACH, &[(1, 2, 3), (2, 1, -1)], EXIT],
            [APPROACH, &[(1, 7, 1), (7, 1, 1)], EXIT],
            [APPROACH, CYCLE, &[(1, 3, 4)]],
        ] {
            assert!(!detour_passes(UNBOUNDED, -1, walks));
        }
    }

    #[test]
    fn edge_that_the_game_has_twice_does_not_stand_for_one_that_it_lacks() {
        let (game, route) = ([(0, 1, 5), (0, 1, 5)], [(0, 1, 5), (1, 3, 4)]);
        assert!(!route_passes(&game, 9, &route, &CEILINGS));
    }

    #[test]
    fn walk_with_a_gap_fails() {
        assert!(!route_passes(FINITE, 9, &[(0, 1, 5), (2, 3, 4)], &CEILINGS));
        assert!(!cycle_passes(&[(1, 2, 3), (0, 1, 5)]));
    }

    #[test]
    fn route_that_misses_the_start_or_the_goal_fails() {
        let game = [(0, 1, 0), (1, 3, 0)];
        for step in game {
            assert!(!route_passes(&game, 0, &[step], &[Number(0); 4]));
        }
    }

    #[test]
    fn approach_that_misses_the_start_or_the_cycle_fails() {
        for approach in [&[][..], &[(0, 1, 0)], &[(2, 2, 7)]] {
            let walks = [approach, &[(2, 2, 7)], &[(2, 3, 0)]];
            assert!(!detour_passes(DECOYS, -1, walks));
        }
    }

    #[test]
    fn exit_that_misses_the_cycle_or_the_goal_fails() {
        for exit in [&[][..], &[(1, 1, 7)], &[(2, 3, 0)]] {
            let walks = [&[(0, 1, 0)], &[(1, 1, 7)], exit];
            assert!(!detour_passes(DECOYS, -1, walks));
        }
    }

    #[test]
    fn cycle_that_does_not_close_fails() {
        assert!(!cycle_passes(EXIT));
    }

    #[test]
    fn cycle_that_gains_nothing_fails() {
        let approach = [APPROACH, EXIT].concat();
        let walks = [&approach[..], &[(3, 3, 0)], &[]];
        assert!(!detour_passes(UNBOUNDED, -1, walks));
        assert!(!cycle_passes(&[]));
    }

    #[test]
    fn cycle_that_is_not_simple_fails() {
        assert!(!cycle_passes(&CYCLE.repeat(2)));
    }
}

//! Checks an outcome against the graph in O(N + M), without trusting whatever found it.
//!
//! A cycle proves itself: it is real, it closes, and it gains. A route needs a value for each vertex.
//! If no edge gains more than the values at its ends differ by, then no walk does either. So no
//! cycle gains, and a real route that gains exactly that difference is the best.

use crate::bellman_ford::Outcome;
use crate::graph::{Edge, Graph, Vertex};
use std::mem;

/// Stops the program unless the outcome is proved.
pub fn check(
    graph: &Graph<Edge>,
    goal: Vertex,
    gain: impl Fn(u32) -> i64,
    values: &[i64],
    outcome: &Outcome,
) {
    // In 128 bits, so that not even wild values can overflow.
    let value = |vertex: Vertex| i128::from(values[vertex as usize]);
    let gain = |edge: &Edge| i128::from(gain(edge.weight));
    let total = |walk: &[Edge]| walk.iter().map(gain).sum::<i128>();
    let is_settled = |edge: &Edge| gain(edge) <= value(edge.to) - value(edge.from);
    let is_proved = match outcome {
        Outcome::Finite { best, route } => {
            leads(graph, route, 0, goal)
                && total(route) == i128::from(*best)
                && total(route) == value(goal) - value(0)
                && graph.all_links().iter().all(is_settled)
        }
        Outcome::Unbounded { cycle } => {
            total(cycle) > 0 && leads(graph, cycle, cycle[0].from, cycle[0].from)
        }
    };
    assert!(
        is_proved,
        "the result failed its proof, so there is no answer; \
         this is a fault in coins-respawn, not in the input"
    );
}

/// Whether the walk leads from `first` to `last` by edges of the graph. It may leave no vertex twice,
/// so each edge of the graph is looked at once at most.
fn leads(graph: &Graph<Edge>, walk: &[Edge], first: Vertex, last: Vertex) -> bool {
    let mut left = vec![false; graph.vertex_count()];
    let step = |at: Vertex, edge: &Edge| {
        let was_left = mem::replace(left.get_mut(at as usize)?, true);
        (!was_left && graph.links(at).contains(edge)).then_some(edge.to)
    };
    walk.iter().try_fold(first, step) == Some(last)
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::panic;

    /// From, to and gain.
    type Steps<'a> = &'a [(Vertex, Vertex, i64)];

    const TOLL: i64 = 100;
    /// The best route is 0, 1, 2, 3. The cycle 1, 2, 1 gains 0.
    const FINITE: Steps = &[(0, 1, 5), (1, 2, 0), (2, 1, 0), (2, 3, 4), (0, 3, 8)];
    const BEST: Steps = &[(0, 1, 5), (1, 2, 0), (2, 3, 4)];
    const VALUES: [i64; 4] = [0, 5, 5, 9];
    /// The cycle 1, 2, 1 gains 1, and the loop at 3 gains 0.
    const UNBOUNDED: Steps = &[(0, 1, 5), (1, 2, 3), (2, 1, -2), (2, 3, 4), (3, 3, 0)];

    fn edges(steps: Steps) -> Vec<Edge> {
        let edge = |&(from, to, gain)| Edge {
            from,
            to,
            weight: u32::try_from(TOLL + gain).unwrap(),
        };
        steps.iter().map(edge).collect()
    }

    /// A failure must also say whose fault it is.
    fn passes(steps: Steps, values: [i64; 4], outcome: Outcome) -> bool {
        let graph = Graph::new(4, edges(steps).into_iter().map(|edge| (edge.from, edge)));
        let gain = |weight| i64::from(weight) - TOLL;
        let Err(failure) = panic::catch_unwind(|| check(&graph, 3, gain, &values, &outcome)) else {
            return true;
        };
        let message = failure.downcast_ref::<&str>().unwrap();
        assert!(message.ends_with("a fault in coins-respawn, not in the input"));
        false
    }

    fn route_passes(steps: Steps, best: i64, values: [i64; 4]) -> bool {
        let route = edges(steps);
        passes(FINITE, values, Outcome::Finite { best, route })
    }

    fn cycle_passes(steps: Steps) -> bool {
        let cycle = edges(steps);
        passes(UNBOUNDED, VALUES, Outcome::Unbounded { cycle })
    }

    #[test]
    fn best_route_and_profitable_cycle_pass() {
        assert!(route_passes(BEST, 9, VALUES));
        assert!(cycle_passes(&[(1, 2, 3), (2, 1, -2)]));
    }

    #[test]
    fn route_that_is_not_the_best_fails_whatever_the_values() {
        for values in [VALUES, [0, 5, 5, 8], [0, i64::MAX - 1, i64::MAX, 8]] {
            assert!(!route_passes(&[(0, 3, 8)], 8, values));
        }
    }

    #[test]
    fn misstated_gain_fails() {
        assert!(!route_passes(BEST, 10, VALUES));
    }

    #[test]
    fn walk_with_an_edge_that_the_graph_lacks_fails() {
        assert!(!route_passes(&[(0, 1, 5), (1, 3, 4)], 9, VALUES));
        assert!(!route_passes(&[(0, 3, 9)], 9, VALUES));
        assert!(!cycle_passes(&[(1, 1, 1)]));
        assert!(!cycle_passes(&[(3, 3, 1)]));
        assert!(!cycle_passes(&[(7, 7, 1)]));
    }

    #[test]
    fn walk_with_a_gap_fails() {
        assert!(!route_passes(&[(0, 1, 5), (2, 3, 4)], 9, VALUES));
        assert!(!cycle_passes(&[(1, 2, 3), (0, 1, 5)]));
    }

    #[test]
    fn route_that_misses_the_start_or_the_goal_fails() {
        let graph = [(0, 1, 0), (1, 3, 0)];
        for step in graph {
            let route = edges(&[step]);
            assert!(!passes(&graph, [0; 4], Outcome::Finite { best: 0, route }));
        }
    }

    #[test]
    fn cycle_that_does_not_close_fails() {
        assert!(!cycle_passes(&[(1, 2, 3), (2, 3, 4)]));
    }

    #[test]
    fn cycle_that_gains_nothing_fails() {
        assert!(!cycle_passes(&[(3, 3, 0)]));
        assert!(!cycle_passes(&[]));
    }

    #[test]
    fn cycle_that_is_not_simple_fails() {
        assert!(!cycle_passes(&[(1, 2, 3), (2, 1, -2)].repeat(2)));
    }
}

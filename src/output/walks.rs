//! The walks that bear an answer out, between vertices as the game numbers them.

use super::Report;
use crate::bellman_ford::Outcome;
use crate::game::START;
use crate::graph::{Edge, Graph, Vertex};
use crate::prune::Pruned;
use std::collections::VecDeque;
use std::iter;

pub enum Walks {
    Route(Vec<Edge>),
    /// `approach` leads from the start to the cycle's first vertex, and `exit` from there to the goal.
    Detour {
        approach: Vec<Edge>,
        cycle: Vec<Edge>,
        exit: Vec<Edge>,
    },
}

impl Walks {
    pub fn behind(report: &Report) -> Self {
        let pruned = &report.pruned;
        match &report.outcome {
            Outcome::Finite { route, .. } => Self::Route(in_game(route, pruned)),
            Outcome::Unbounded { cycle } => {
                // Pruning kept the cycle, so the start reaches it and it reaches the goal.
                let entry = cycle[0].from;
                Self::Detour {
                    approach: in_game(&fewest_edges(&pruned.graph, START, entry), pruned),
                    cycle: in_game(cycle, pruned),
                    exit: in_game(&fewest_edges(&pruned.graph, entry, pruned.goal), pruned),
                }
            }
        }
    }
}

/// Undoes pruning's renumbering.
pub fn in_game(walk: &[Edge], pruned: &Pruned) -> Vec<Edge> {
    let restore = |edge: &Edge| Edge {
        from: pruned.original[edge.from as usize],
        to: pruned.original[edge.to as usize],
        weight: edge.weight,
    };
    walk.iter().map(restore).collect()
}

/// A shortest walk to a vertex that `first` can reach, by breadth-first search.
fn fewest_edges(graph: &Graph<Edge>, first: Vertex, last: Vertex) -> Vec<Edge> {
    let mut arrival = vec![None; graph.vertex_count()];
    let mut queue = VecDeque::from([first]);
    while let Some(from) = queue.pop_front().filter(|&from| from != last) {
        for &edge in graph.links(from) {
            if edge.to != first && arrival[edge.to as usize].is_none() {
                arrival[edge.to as usize] = Some(edge);
                queue.push_back(edge.to);
            }
        }
    }
    let step_back = |edge: &Edge| arrival[edge.from as usize];
    let mut walk: Vec<Edge> = iter::successors(arrival[last as usize], step_back).collect();
    walk.reverse();
    walk
}

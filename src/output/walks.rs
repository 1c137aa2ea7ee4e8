//! The walks that bear an answer out, between vertices as the game numbers them.

use super::Report;
use crate::bellman_ford::Outcome;
use crate::game::START;
use crate::graph::{Edge, Graph, Vertex};
use crate::prune::Pruned;
use std::collections::{HashSet, VecDeque};
use std::iter;

pub enum Walks {
    Route(Vec<Edge>),
    /// The cycle begins where `approach` first meets it, and `exit` leads from there to the goal.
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
                let (graph, goal) = (&pruned.graph, pruned.goal);
                let members: HashSet<_> = cycle.iter().map(|edge| edge.from).collect();
                let approach = fewest_edges(graph, START, |vertex| members.contains(&vertex));
                let entry = approach.last().map_or(START, |edge| edge.to);
                let exit = fewest_edges(graph, entry, |vertex| vertex == goal);
                let before_entry = cycle.iter().take_while(|edge| edge.from != entry).count();
                let mut cycle = in_game(cycle, pruned);
                cycle.rotate_left(before_entry);
                Self::Detour {
                    approach: in_game(&approach, pruned),
                    cycle,
                    exit: in_game(&exit, pruned),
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

/// A shortest walk to the nearest end, by breadth-first search. `first` must be able to reach one.
fn fewest_edges(graph: &Graph<Edge>, first: Vertex, is_end: impl Fn(Vertex) -> bool) -> Vec<Edge> {
    let mut arrival = vec![None; graph.vertex_count()];
    let mut queue = VecDeque::from([first]);
    while let Some(from) = queue.pop_front() {
        if is_end(from) {
            let step_back = |edge: &Edge| arrival[edge.from as usize];
            let mut walk: Vec<_> = iter::successors(arrival[from as usize], step_back).collect();
            walk.reverse();
            return walk;
        }
        for &edge in graph.links(from) {
            if edge.to != first && arrival[edge.to as usize].is_none() {
                arrival[edge.to as usize] = Some(edge);
                queue.push_back(edge.to);
            }
        }
    }
    Vec::new()
}

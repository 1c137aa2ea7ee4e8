//! Takes the search's outcome back to the game, in O(N + M). Pruning's numbering ends here.

use crate::bellman_ford::Outcome;
use crate::game::START;
use crate::graph::{Edge, Graph, Vertex};
use crate::prune::Pruned;
use crate::solution::{Ceiling, Solution, Walks};
use std::collections::VecDeque;
use std::iter;

/// Puts the walks and the ceilings beside the answer.
pub fn gather(answer: i64, outcome: Outcome, pruned: Pruned) -> Solution {
    let (walks, ceilings) = match outcome {
        Outcome::Finite { route, values, .. } => (
            Walks::Route(in_game(route, &pruned)),
            ceilings(pruned, values),
        ),
        Outcome::Unbounded { cycle } => (
            detour(cycle, &pruned),
            ceilings(pruned, iter::repeat(i64::MAX)),
        ),
    };
    Solution {
        answer,
        walks,
        ceilings,
    }
}

/// The kept vertices get `values`. Any other that the start reaches was pruned as a dead end.
fn ceilings(pruned: Pruned, values: impl IntoIterator<Item = i64>) -> Vec<Ceiling> {
    let if_pruned = |&is_reached| match is_reached {
        true => Ceiling::DeadEnd,
        false => Ceiling::Unreached,
    };
    let mut ceilings: Vec<_> = pruned.seen_forward.iter().map(if_pruned).collect();
    for (&vertex, value) in pruned.original.iter().zip(values) {
        ceilings[vertex as usize] = Ceiling::Number(value);
    }
    ceilings
}

/// Pruning kept the cycle, so the start reaches it and it reaches the goal.
fn detour(mut cycle: Vec<Edge>, pruned: &Pruned) -> Walks {
    let graph = &pruned.graph;
    let mut is_on_cycle = vec![false; graph.vertex_count()];
    for edge in &cycle {
        is_on_cycle[edge.from as usize] = true;
    }
    let approach = fewest_edges(graph, START, |vertex| is_on_cycle[vertex as usize]);
    let entry = approach.last().map_or(START, |edge| edge.to);
    let exit = fewest_edges(graph, entry, |vertex| vertex == pruned.goal);
    let before_entry = cycle.iter().take_while(|edge| edge.from != entry).count();
    cycle.rotate_left(before_entry);
    Walks::Detour {
        approach: in_game(approach, pruned),
        cycle: in_game(cycle, pruned),
        exit: in_game(exit, pruned),
    }
}

/// Undoes pruning's renumbering.
fn in_game(mut walk: Vec<Edge>, pruned: &Pruned) -> Vec<Edge> {
    for edge in &mut walk {
        edge.from = pruned.original[edge.from as usize];
        edge.to = pruned.original[edge.to as usize];
    }
    walk
}

/// A shortest walk to the nearest end, by breadth-first search. `first` must be able to reach one.
fn fewest_edges(graph: &Graph<Edge>, first: Vertex, is_end: impl Fn(Vertex) -> bool) -> Vec<Edge> {
    let mut arrival = vec![None::<&Edge>; graph.vertex_count()];
    let (mut at, mut queue) = (first, VecDeque::new());
    while !is_end(at) {
        for edge in graph.links(at) {
            if edge.to != first && arrival[edge.to as usize].is_none() {
                arrival[edge.to as usize] = Some(edge);
                queue.push_back(edge.to);
            }
        }
        at = queue.pop_front().expect("pruning leaves a way to an end");
    }
    let steps_back = iter::successors(arrival[at as usize], |edge| arrival[edge.from as usize]);
    let mut walk: Vec<_> = steps_back.copied().collect();
    walk.reverse();
    walk
}

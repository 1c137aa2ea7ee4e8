//! The edges as the wrong solver reads them, and its searches along them.

use super::faults::{Fault, Fault::*, Habit::*, Root, Style};
use crate::common::model::{Edge, Game};
use std::cmp::Reverse;

/// The edges in the order of a sweep, each with its gain in place of its coins.
pub fn read(game: &Game, fault: Option<Fault>, style: Style) -> Vec<Edge> {
    let toll = if fault == Some(NoToll) { 0 } else { game.toll };
    let mut edges = Vec::from_iter(game.edges.iter().map(|&(a, b, c)| (a, b, c - toll)));
    match fault {
        Some(EndsAtGoal) => edges.retain(|&(a, _, _)| a != game.n),
        Some(NeverReturnsToStart) => edges.retain(|&(a, b, _)| a == 1 || b != 1),
        Some(MissesLoopAtStart) => edges.retain(|&(a, b, _)| a != 1 || b != 1),
        Some(ZeroIsNoEdge) => edges.retain(|&(_, _, gain)| gain != 0),
        Some(KeepsEdges(room, _)) => edges.truncate(room),
        Some(KeepsFirstParallel) => keep_one_parallel(&mut edges, |index, _| Reverse(index)),
        Some(KeepsLastParallel) => keep_one_parallel(&mut edges, |index, _| index),
        _ => {}
    }
    if style.contains(&MergesParallels) {
        keep_one_parallel(&mut edges, |_, gain| gain);
    }
    if style.contains(&Backwards) {
        edges.reverse();
    }
    if matches!(fault, Some(SpreadsMarks(_, Root::Goal))) {
        mirror(game.n, &mut edges);
    }
    if style.contains(&ByVertex) {
        edges.sort_by_key(|&(a, _, _)| a);
    }
    edges
}

/// Reverses each edge and has 1 and N change places, so that to sweep from 1 is to sweep the game from N.
fn mirror(n: usize, edges: &mut [Edge]) {
    let swapped = |v| if v == 1 || v == n { n + 1 - v } else { v };
    for (a, b, _) in edges {
        (*a, *b) = (swapped(*b), swapped(*a));
    }
}

/// Of parallel edges, keeps one whose index and gain rank highest.
fn keep_one_parallel<Rank: Ord>(edges: &mut Vec<Edge>, rank: fn(usize, i64) -> Rank) {
    let mut ranked: Vec<_> = edges.drain(..).enumerate().collect();
    ranked.sort_by_key(|&(index, (a, b, gain))| (a, b, Reverse(rank(index, gain))));
    ranked.dedup_by_key(|&mut (_, (a, b, _))| (a, b));
    ranked.sort();
    edges.extend(ranked.iter().map(|&(_, edge)| edge));
}

/// The edges out of each vertex, in their order.
#[derive(PartialEq)]
pub struct Exits {
    edges: Vec<Edge>,
    /// Where each vertex's edges start.
    starts: Vec<usize>,
}

impl Exits {
    pub fn new(n: usize, edges: &[Edge]) -> Self {
        let mut starts = vec![0; n + 2];
        edges.iter().for_each(|&(a, _, _)| starts[a] += 1);
        (1..n + 2).for_each(|v| starts[v] += starts[v - 1]);
        let mut sorted = edges.to_vec();
        for &edge in edges.iter().rev() {
            starts[edge.0] -= 1;
            sorted[starts[edge.0]] = edge;
        }
        Self {
            edges: sorted,
            starts,
        }
    }

    pub fn reversed(n: usize, edges: &[Edge]) -> Self {
        Self::new(
            n,
            &Vec::from_iter(edges.iter().map(|&(a, b, gain)| (b, a, gain))),
        )
    }

    pub fn of(&self, vertex: usize) -> &[Edge] {
        &self.edges[self.starts[vertex]..self.starts[vertex + 1]]
    }

    /// How deep a recursive search from `root` would be at each vertex, or 0 if it never gets there.
    pub fn depths(&self, root: usize) -> Vec<usize> {
        let (mut depths, mut stack) = (vec![0; self.starts.len() - 1], vec![(root, 1)]);
        while let Some((vertex, depth)) = stack.pop() {
            if depths[vertex] == 0 {
                depths[vertex] = depth;
                for &(_, next, _) in self.of(vertex).iter().rev() {
                    stack.push((next, depth + 1));
                }
            }
        }
        depths
    }
}

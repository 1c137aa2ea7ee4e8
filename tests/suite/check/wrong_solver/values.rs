//! The best gain so far at each vertex, and the ways to improve it: by sweeps, by a heap, or by a queue.

use super::faults::Settled;
use super::graph::Exits;
use crate::common::model::Edge;
use std::collections::{BinaryHeap, VecDeque};
use std::mem;

/// The value of a vertex that is known to lie after a profitable cycle.
pub const MARKED: i64 = i64::MAX;

/// What an edge offers to the vertex that it enters.
#[derive(Clone, Copy, PartialEq)]
pub enum Sums {
    Exact,
    Clamped,
    In32Bits,
    InSinglePrecision,
    /// A mark, if the sum would improve the vertex or the tail is marked.
    Marks,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Rules {
    pub sums: Sums,
    pub has_two_arrays: bool,
    /// An edge is skipped while its tail has this value.
    pub guard: Option<i64>,
}

#[derive(Clone, PartialEq)]
pub struct Values {
    pub rules: Rules,
    /// In the order of a sweep.
    pub edges: Vec<Edge>,
    pub best: Vec<i64>,
}

impl Rules {
    /// Returns whether the edge improved the value at its head.
    #[inline(always)]
    fn relax(self, tail: i64, gain: i64, head: &mut i64) -> bool {
        let sum = tail.wrapping_add(gain);
        let offer = match self.sums {
            _ if matches!(self.guard, Some(unreached) if tail == unreached) => return false,
            Sums::Exact => sum,
            Sums::Clamped => sum.max(0),
            Sums::In32Bits => (sum as i32).into(),
            Sums::InSinglePrecision => sum as f32 as i64,
            Sums::Marks if tail == MARKED || sum > *head => MARKED,
            Sums::Marks => return false,
        };
        let improves = offer > *head;
        if improves {
            *head = offer;
        }
        improves
    }
}

impl Values {
    /// Sweeps `count` times, or until nothing improves.
    pub fn sweep(&mut self, count: usize) {
        // Nearly all of the time goes to exact sums, so they get a loop with no choice of sums in it.
        match self.rules.sums {
            Sums::Exact => self.sweep_with(Sums::Exact, count),
            sums => self.sweep_with(sums, count),
        }
    }

    /// An edge is worth another try only once its tail has improved, so a sweep skips the edges before
    /// the first such and after the last. That changes no value, and makes the long chains quick.
    #[inline(always)]
    fn sweep_with(&mut self, sums: Sums, count: usize) {
        let rules = Rules { sums, ..self.rules };
        let (edges, best) = (&self.edges[..], &mut self.best[..]);
        let mut spans = vec![(usize::MAX, 0); best.len()];
        for (index, &(a, _, _)) in edges.iter().enumerate() {
            spans[a] = (spans[a].0.min(index), index + 1);
        }
        let (mut next, mut before) = (0..edges.len(), best.to_vec());
        for _ in 0..count {
            let mut due = mem::replace(&mut next, edges.len()..0);
            if due.is_empty() {
                break;
            }
            if rules.has_two_arrays {
                before.copy_from_slice(best);
            }
            while due.start < due.end {
                let (a, b, gain) = edges[due.start];
                let tail = if rules.has_two_arrays {
                    before[a]
                } else {
                    best[a]
                };
                if rules.relax(tail, gain, &mut best[b]) {
                    let (first, end) = spans[b];
                    due.end = due.end.max(end);
                    next = next.start.min(first)..next.end.max(end);
                }
                due.start += 1;
            }
        }
    }

    /// Sweeps once, and returns the vertices that improved, in the order in which they did.
    pub fn improved_by_a_sweep(&mut self) -> Vec<usize> {
        let (mut improved, before) = (Vec::new(), self.best.clone());
        for &(a, b, gain) in &self.edges {
            let tails = if self.rules.has_two_arrays {
                &before
            } else {
                &self.best
            };
            if self.rules.relax(tails[a], gain, &mut self.best[b]) {
                improved.push(b);
            }
        }
        improved
    }

    pub fn settle_each_vertex_once(&mut self, settled: Settled) {
        let n = self.best.len() - 1;
        let exits = Exits::new(n, &self.edges);
        let (mut waiting, mut is_settled) = (BinaryHeap::from([(0, 1)]), vec![false; n + 1]);
        while let Some((_, vertex)) = waiting.pop() {
            if mem::replace(&mut is_settled[vertex], true) {
                continue;
            }
            for &(a, b, gain) in exits.of(vertex) {
                let is_spared = settled == Settled::Spared && is_settled[b];
                if !is_spared && self.rules.relax(self.best[a], gain, &mut self.best[b]) {
                    waiting.push((self.best[b], b));
                }
            }
        }
    }

    fn queue_improves_a_vertex_over(&mut self, n: usize, exits: &Exits) -> bool {
        let (mut queue, mut is_queued) = (VecDeque::from([1]), vec![false; n + 1]);
        let mut counts = vec![0; n + 1];
        while let Some(vertex) = queue.pop_front() {
            is_queued[vertex] = false;
            for &(a, b, gain) in exits.of(vertex) {
                if self.rules.relax(self.best[a], gain, &mut self.best[b]) {
                    counts[b] += 1;
                    if counts[b] > n {
                        return true;
                    }
                    if !mem::replace(&mut is_queued[b], true) {
                        queue.push_back(b);
                    }
                }
            }
        }
        false
    }
}

/// The runs that have been made on one game. Most mistakes and habits leave most games' runs as they are.
#[derive(Default)]
pub struct Memory {
    /// The count, and the values before and after.
    sweeps: Vec<(usize, Values, Vec<i64>)>,
    /// The edges, the values after, and whether a vertex improved too often.
    queues: Vec<(Exits, Vec<i64>, bool)>,
}

impl Memory {
    /// As `Values::sweep`, but not twice from the same values.
    pub fn sweep(&mut self, values: &mut Values, count: usize) {
        match self
            .sweeps
            .iter()
            .find(|run| run.0 == count && run.1 == *values)
        {
            Some((_, _, after)) => values.best.clone_from(after),
            None => {
                let before = values.clone();
                values.sweep(count);
                self.sweeps.push((count, before, values.best.clone()));
            }
        }
    }

    /// For exact sums from the start, which only the order of each vertex's edges can change.
    pub fn queue_improves_a_vertex_over(&mut self, n: usize, values: &mut Values) -> bool {
        let exits = Exits::new(n, &values.edges);
        if let Some((_, after, too_often)) = self.queues.iter().find(|run| run.0 == exits) {
            values.best.clone_from(after);
            return *too_often;
        }
        let too_often = values.queue_improves_a_vertex_over(n, &exits);
        self.queues.push((exits, values.best.clone(), too_often));
        too_often
    }
}

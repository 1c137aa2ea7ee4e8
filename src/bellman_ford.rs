//! The greatest gain on a walk from vertex 0 to a goal, or a cycle of positive gain.
//! O(NM) time at worst, and O(N + M) memory.
//!
//! Each round is the textbook's sweep over all the edges. Two further steps save rounds: a refresh
//! passes improvements down the best walks so far, and now and then a chase takes them off those
//! walks, against the order of the sweep.
//!
//! Why it is right: every value is the gain of a real walk, and values only rise. Once no edge
//! improves a vertex, no walk beats them. Each vertex notes its arrival, the edge by which it last
//! improved, and never has more than that edge offers. If arrivals close a cycle, the newest of
//! them brought strictly more than the vertex had, so that cycle gains more than 0.
//!
//! Why it is O(NM): after N - 1 sweeps each vertex has at least the gain of its best simple path.
//! A refresh that finds no cycle leaves it with exactly the gain of some simple path. So if sweep N
//! improves anything, the next refresh finds a cycle. A sweep and a refresh cost O(M), and a chase
//! costs O(M log M) once in log M rounds.

use crate::graph::{Edge, Graph, Vertex};
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::mem;

pub enum Outcome {
    /// `route` leads from vertex 0 to the goal, repeats no vertex, and gains `best`.
    Finite { best: i64, route: Vec<Edge> },
    /// `cycle` is simple, has at least one edge, and gains more than 0.
    Unbounded { cycle: Vec<Edge> },
}

/// `gain` turns an edge's weight into its gain. Every vertex but 0 must have an edge from a lower
/// one, so that the first sweep reaches each vertex before it leaves it.
pub fn solve(graph: &Graph<Edge>, goal: Vertex, gain: impl Fn(u32) -> i64) -> Outcome {
    let mut search = Search {
        graph,
        gain,
        best: vec![i64::MIN; graph.vertex_count()],
        arrivals: vec![Arrival::default(); graph.vertex_count()],
    };
    search.best[0] = 0;
    let chase_period = graph.all_links().len().max(2).ilog2();
    let mut rounds = 0;
    while search.sweep() {
        if let Err(OnCycle(vertex)) = search.refresh() {
            let cycle = search.trace(vertex);
            return Outcome::Unbounded { cycle };
        }
        rounds += 1;
        if rounds % chase_period == 0 {
            search.chase();
        }
    }
    Outcome::Finite {
        best: search.best[goal as usize],
        route: search.trace(goal),
    }
}

/// An edge as seen from the vertex that it enters.
#[derive(Clone, Copy, Default)]
struct Arrival {
    from: Vertex,
    weight: u32,
}

/// A vertex whose arrivals lead back to itself.
struct OnCycle(Vertex);

/// How far a refresh has got with a vertex.
#[derive(Clone, Copy, PartialEq)]
enum Mark {
    Stale,
    OnTrail,
    Fresh,
}

struct Search<'a, Gain> {
    graph: &'a Graph<Edge>,
    gain: Gain,
    /// A refresh leaves each of these a sum of under N gains, and at most 3M relaxations come before
    /// the next. With N + 3M <= 7e6 and gains within 4e9, no sum passes 3e16, far below 2^63.
    best: Vec<i64>,
    arrivals: Vec<Arrival>,
}

impl<Gain: Fn(u32) -> i64> Search<'_, Gain> {
    /// Returns whether the edge improved the vertex that it enters.
    fn relax(&mut self, Edge { from, to, weight }: Edge) -> bool {
        let offer = self.best[from as usize] + (self.gain)(weight);
        let improves = offer > self.best[to as usize];
        if improves {
            self.best[to as usize] = offer;
            self.arrivals[to as usize] = Arrival { from, weight };
        }
        improves
    }

    /// Relaxes every edge, in the order of the vertices that they leave. Returns whether another
    /// sweep is needed, which is so only if a vertex improved after its own edges had begun.
    fn sweep(&mut self) -> bool {
        let mut unsettled = false;
        for &edge in self.graph.all_links() {
            if self.relax(edge) {
                unsettled |= edge.to <= edge.from;
            }
        }
        unsettled
    }

    /// Gives every vertex what its arrival now offers, parents first, as in Howard's policy iteration.
    fn refresh(&mut self) -> Result<(), OnCycle> {
        let mut marks = vec![Mark::Stale; self.best.len()];
        if !self.has_arrival(0) {
            marks[0] = Mark::Fresh;
        }
        let mut trail = Vec::new();
        for mut vertex in 0..self.best.len() {
            // Climb to a fresh vertex, then carry its value back down.
            while marks[vertex] == Mark::Stale {
                marks[vertex] = Mark::OnTrail;
                trail.push(vertex);
                vertex = self.arrivals[vertex].from as usize;
            }
            if marks[vertex] == Mark::OnTrail {
                return Err(OnCycle(vertex as Vertex));
            }
            let mut value = self.best[vertex];
            while let Some(below) = trail.pop() {
                value += (self.gain)(self.arrivals[below].weight);
                self.best[below] = value;
                marks[below] = Mark::Fresh;
            }
        }
        Ok(())
    }

    /// One more sweep, then Dijkstra's algorithm from the vertices that improved behind it: each
    /// vertex is scanned at most once, and the one that has risen most goes first. A gain that must
    /// go back many times gets there in one chase, where sweeps would take a round for each step.
    fn chase(&mut self) {
        let before = self.best.clone();
        let entry = |best: &[i64], vertex: Vertex| {
            let rise = best[vertex as usize] - before[vertex as usize];
            (rise, Reverse(vertex))
        };
        let mut heap = BinaryHeap::new();
        for &edge in self.graph.all_links() {
            if self.relax(edge) && edge.to <= edge.from {
                heap.push(entry(&self.best, edge.to));
            }
        }
        let mut scanned = vec![false; self.best.len()];
        while let Some((_, Reverse(vertex))) = heap.pop() {
            if mem::replace(&mut scanned[vertex as usize], true) {
                continue;
            }
            for &edge in self.graph.links(vertex) {
                if self.relax(edge) {
                    heap.push(entry(&self.best, edge.to));
                }
            }
        }
    }

    /// Vertex 0 has none until a cycle improves it.
    fn has_arrival(&self, vertex: Vertex) -> bool {
        vertex != 0 || self.best[0] > 0
    }

    /// The arrivals that lead to `end`, in walking order: from vertex 0, or round a cycle.
    fn trace(&self, end: Vertex) -> Vec<Edge> {
        let mut walk = Vec::new();
        let mut to = end;
        while self.has_arrival(to) && (to != end || walk.is_empty()) {
            let Arrival { from, weight } = self.arrivals[to as usize];
            walk.push(Edge { from, to, weight });
            to = from;
        }
        walk.reverse();
        walk
    }
}

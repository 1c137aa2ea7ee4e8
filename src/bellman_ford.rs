//! The greatest gain on a walk from vertex 0 to a goal, or a cycle of positive gain.
//! O(NM) time at worst, and O(N + M) memory.
//!
//! The sweep alone is Bellman-Ford; the refresh and the chase change no score, and only get there
//! sooner. Each round sweeps all the edges. Then a refresh passes improvements down the best walks so
//! far, and now and then a chase takes them off those walks, against the order of the sweep.
//!
//! Why it is right: every value is the gain of a real walk, and values only rise. Once no edge
//! improves a vertex, no walk beats them. Each vertex notes its arrival, the edge by which it last
//! improved, and never has more than that edge offers. If arrivals close a cycle, the newest of
//! them brought strictly more than the vertex had, so that cycle gains more than 0.
//!
//! Why it is O(NM): after N - 1 sweeps each vertex has at least the gain of its best simple path.
//! A refresh that finds no cycle leaves it with exactly the gain of some simple path. So if sweep N
//! improves anything, the next refresh finds a cycle. A sweep and a refresh cost O(M). A chase
//! has at most 29 phases that start in O(N), and O(M) heap operations in all. So it costs
//! O(M log M), and it comes once in log M rounds.

use crate::graph::{Edge, Graph, Vertex};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// A phase of a chase leaves the rises up to this fraction of the greatest for later. So a hub is not
/// scanned for every little rise, and as no rise reaches 4^29, there are at most 29 phases.
const BAR_DIVISOR: i64 = 4;
/// The phases of a chase may relax this many times M edges. That is room to scan a vertex several
/// times, and yet it bounds the cost, even of a chase round a profitable cycle.
const CHASE_BUDGET: usize = 4;

pub enum Outcome {
    /// `route` leads from vertex 0 to the goal, repeats no vertex, and gains `best`. `values` holds
    /// the greatest gain on a walk to each vertex.
    Finite {
        best: i64,
        route: Vec<Edge>,
        values: Vec<i64>,
    },
    /// `cycle` is simple, has at least one edge, and gains more than 0.
    Unbounded { cycle: Vec<Edge> },
}

/// `gain` turns an edge's coins into its gain. Every vertex but 0 must have an edge from a lower
/// one, so that the first sweep reaches each vertex before it leaves it.
pub fn solve(graph: &Graph<Edge>, goal: Vertex, gain: impl Fn(u32) -> i64) -> Outcome {
    debug_assert!(is_in_order(graph), "a vertex has no edge from a lower one");
    let mut search = Search {
        graph,
        gain,
        best: vec![i64::MIN; graph.vertex_count()],
        arrivals: vec![Arrival::default(); graph.vertex_count()],
        depths: vec![0; graph.vertex_count()],
        passed_on: Vec::new(),
    };
    search.best[0] = 0;
    search.run(goal)
}

fn is_in_order(graph: &Graph<Edge>) -> bool {
    let mut has_edge_from_lower = vec![false; graph.vertex_count()];
    for edge in graph.all_links() {
        has_edge_from_lower[edge.to as usize] |= edge.from < edge.to;
    }
    !has_edge_from_lower[1..].contains(&false)
}

/// An edge as seen from the vertex that it enters.
#[derive(Clone, Copy, Default)]
struct Arrival {
    from: Vertex,
    coins: u32,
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
    /// A refresh leaves each of these a sum of under N gains. Two sweeps and a chase's budget make at
    /// most 6M relaxations before the next. `input/fields.rs` keeps N within 1e6, M within 2e6 and
    /// gains within 4e9, and `ignored.rs` makes games of up to 2N edges more. With
    /// N + 6M <= 2.5e7, no sum passes 1e17, and no difference of two reaches 2^58, which is 4^29.
    best: Vec<i64>,
    arrivals: Vec<Arrival>,
    /// How many arrivals lay between vertex 0 and each vertex, at the last refresh.
    depths: Vec<u32>,
    /// In a chase, each vertex's value when the chase began or last scanned it.
    passed_on: Vec<i64>,
}

impl<Gain: Fn(u32) -> i64> Search<'_, Gain> {
    fn run(mut self, goal: Vertex) -> Outcome {
        let chase_period = self.graph.all_links().len().max(2).ilog2();
        let mut rounds = 0;
        while self.sweep() {
            if let Err(OnCycle(vertex)) = self.refresh() {
                let cycle = self.trace(vertex);
                return Outcome::Unbounded { cycle };
            }
            rounds += 1;
            if rounds % chase_period == 0 {
                self.chase();
            }
        }
        Outcome::Finite {
            best: self.best[goal as usize],
            route: self.trace(goal),
            values: self.best,
        }
    }

    /// Returns whether the edge improved the vertex that it enters.
    fn relax(&mut self, Edge { from, to, coins }: Edge) -> bool {
        let offer = self.best[from as usize] + (self.gain)(coins);
        let improves = offer > self.best[to as usize];
        if improves {
            self.best[to as usize] = offer;
            self.arrivals[to as usize] = Arrival { from, coins };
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
    /// Notes the depths on the way.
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
            let (mut value, mut depth) = (self.best[vertex], self.depths[vertex]);
            while let Some(below) = trail.pop() {
                value += (self.gain)(self.arrivals[below].coins);
                depth += 1;
                (self.best[below], self.depths[below]) = (value, depth);
                marks[below] = Mark::Fresh;
            }
        }
        Ok(())
    }

    /// One more sweep, and then phases that pass on the rises, the great ones first. A gain that must
    /// go back many times gets there in one chase, where sweeps would take a round for each step.
    fn chase(&mut self) {
        self.passed_on.clone_from(&self.best);
        self.sweep();
        let graph = self.graph;
        let vertices = || 0..graph.vertex_count() as Vertex;
        let mut budget = CHASE_BUDGET * graph.all_links().len();
        while let Some(greatest @ 1..) = vertices().map(|vertex| self.rise(vertex)).max() {
            // The heap holds each vertex whose rise is above the bar, once.
            let bar = greatest / BAR_DIVISOR;
            let risen = vertices().filter(|&vertex| self.rise(vertex) > bar);
            let mut heap: BinaryHeap<_> = risen.map(|vertex| self.turn(vertex)).collect();
            while let Some(Reverse(turn)) = heap.pop() {
                let vertex = turn as Vertex;
                let edges = graph.links(vertex);
                if edges.len() > budget {
                    return;
                }
                budget -= edges.len();
                self.passed_on[vertex as usize] = self.best[vertex as usize];
                for &edge in edges {
                    let is_in_heap = self.rise(edge.to) > bar;
                    if self.relax(edge) && !is_in_heap && self.rise(edge.to) > bar {
                        heap.push(self.turn(edge.to));
                    }
                }
            }
        }
    }

    /// How much of its value a vertex has yet to pass on.
    fn rise(&self, vertex: Vertex) -> i64 {
        self.best[vertex as usize] - self.passed_on[vertex as usize]
    }

    /// Least depth first, so that a vertex is seldom scanned just before an ancestor outdoes it. The
    /// low half is the vertex: one word compares faster than a pair.
    fn turn(&self, vertex: Vertex) -> Reverse<u64> {
        Reverse((u64::from(self.depths[vertex as usize]) << 32) | u64::from(vertex))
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
            let Arrival { from, coins } = self.arrivals[to as usize];
            walk.push(Edge { from, to, coins });
            to = from;
        }
        walk.reverse();
        walk
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::cell::Cell;

    fn graph(vertex_count: usize, edges: &[(Vertex, Vertex, u32)]) -> Graph<Edge> {
        let link = |&(from, to, coins)| (from, Edge { from, to, coins });
        Graph::new(vertex_count, edges.iter().map(link))
    }

    /// No edge gains here. The best way to vertex 1 jumps to the far end and comes back step by
    /// step, against the order of the sweep. Without the chase, each step would take a round.
    #[test]
    fn chase_brings_a_gain_back_a_thousand_steps_in_a_few_rounds() {
        let (last, toll) = (1_001, 5_000);
        let mut edges = vec![(0, 1, 0), (0, last, toll)];
        edges.extend((1..last).flat_map(|v| [(v, v + 1, toll - 10), (v + 1, v, toll - 1)]));
        let looks = Cell::new(0);
        let outcome = solve(&graph(last as usize + 1, &edges), 1, |coins| {
            looks.set(looks.get() + 1);
            i64::from(coins) - i64::from(toll)
        });
        assert!(matches!(outcome, Outcome::Finite { best: -1_000, .. }));
        let looks_per_edge = looks.get() / edges.len();
        assert!(looks_per_edge < 50, "{looks_per_edge}");
    }

    #[test]
    #[cfg(debug_assertions)]
    #[should_panic(expected = "a vertex has no edge from a lower one")]
    fn vertices_out_of_order_are_caught() {
        solve(&graph(3, &[(0, 2, 0), (2, 1, 0), (1, 1, 0)]), 1, i64::from);
    }
}

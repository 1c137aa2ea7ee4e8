//! The greatest gain from the start to the goal, or a cycle of positive gain.
//! O(NM) time at worst, and O(N) extra memory.
//!
//! This is Bellman-Ford on one strong component at a time. Each round is a sweep, in order, over the
//! vertices that have improved. Three things keep the rounds few or cheap:
//!
//! - A sweep steps back for a vertex that improves just behind it, so small cycles settle at once.
//! - Each vertex notes the edge by which it last improved, its [`Arrival`]. Between sweeps, a refresh
//!   carries improvements down whole chains of arrivals, as Howard's policy iteration does. If the
//!   arrivals form a cycle, it is a profitable one.
//! - Sweeps are grouped in passes, and in each a vertex may look at only so many edges. A hub that
//!   keeps improving thus waits for the next pass, when the vertices that feed it have settled.
//!
//! The bound: allowances grow geometrically up to N, so the limited passes look at O(N^2 + M log N)
//! edges together, and after pruning N <= M + 1. In the unlimited pass, N sweeps of O(M) bring each
//! vertex up to its best simple path. Any improvement after that leaves a cycle in the arrivals for
//! good, and the next refresh finds it. Refreshes cost no more than the sweeps between them.

use crate::graph::{Edge, Graph, Link, Vertex};
use crate::prune::Pruned;
use crate::vertex_set::VertexSet;
use std::mem;
use std::ops::Range;

const START: Vertex = 0;
/// A sweep steps back by fewer vertices than this at a time,
const STEP_BACK_REACH: u32 = 16;
/// and only until it has looked at this many edges per vertex, which keeps it O(M).
const STEP_BACK_EDGES: usize = 4;
/// A refresh waits until the sweeps have looked at this many edges per vertex.
const REFRESH_EDGES: usize = 2;
const FIRST_ALLOWANCE: u32 = 8;
const ALLOWANCE_GROWTH: u32 = 4;
const UNLIMITED: u32 = u32::MAX;

pub enum Outcome {
    /// `route` leads from the start to the goal, repeats no vertex, and gains `best`.
    Finite { best: i64, route: Walk },
    /// `cycle` is simple, has at least one edge, and gains more than 0.
    Unbounded { cycle: Walk },
}

/// `gain` turns an edge's weight into its gain.
pub fn solve(pruned: &Pruned, gain: impl Fn(u32) -> i64) -> Outcome {
    let mut search: Search<_> = Search::new(&pruned.graph, gain);
    let mut component: Range<Vertex> = 0..0;
    for &size in &pruned.component_sizes {
        component = component.end..component.end + size;
        if let Err(OnCycle(vertex)) = search.settle(&component) {
            let cycle: Walk = search.into_walk(vertex, true);
            return Outcome::Unbounded { cycle };
        }
    }
    Outcome::Finite {
        best: search.best[pruned.goal as usize],
        route: search.into_walk(pruned.goal, false),
    }
}

/// An edge as seen from the vertex that it improved.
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

/// The fields are separate arrays because that measures faster.
struct Search<'a, Gain> {
    graph: &'a Graph,
    gain: Gain,
    /// A refresh that finds no cycle leaves each of these the gain of a path of under 1e6 edges, and
    /// sweeps look at 6N + 2M <= 1e7 edges at most before the next. Each edge gains or loses no more
    /// than 4e9, so no sum here passes 1e17, far below 2^63.
    best: Vec<i64>,
    /// `best[v]` is at most `best[from]` plus the arrival's gain. The newest arrival on a cycle of
    /// them beat what the others had brought, so that cycle gains more than 0.
    arrivals: Vec<Arrival>,
    marks: Vec<Mark>,
    /// A vertex with an edge that can improve another is either due in this pass or waiting.
    due: VertexSet,
    waiting: Vec<bool>,
    /// How many edges each vertex has looked at in this pass.
    spent: Vec<u32>,
}

impl<'a, Gain: Fn(u32) -> i64> Search<'a, Gain> {
    fn new(graph: &'a Graph, gain: Gain) -> Self {
        let vertex_count: usize = graph.vertex_count();
        // In the order that pruning gives, the first sweep improves each vertex before it gets there.
        let mut best: Vec<i64> = vec![i64::MIN; vertex_count];
        best[START as usize] = 0;
        Self {
            graph,
            gain,
            best,
            arrivals: vec![Arrival::default(); vertex_count],
            marks: vec![Mark::Fresh; vertex_count],
            due: VertexSet::new(vertex_count),
            waiting: vec![true; vertex_count],
            spent: vec![0; vertex_count],
        }
    }

    /// Runs until no edge out of the component improves anything. Those before it are settled.
    fn settle(&mut self, component: &Range<Vertex>) -> Result<(), OnCycle> {
        let mut allowance: u32 = FIRST_ALLOWANCE;
        let mut edges_since_refresh: usize = 0;
        while self.start_pass(component) {
            while self.due.first_in(component.clone()).is_some() {
                if edges_since_refresh >= REFRESH_EDGES * component.len() {
                    self.refresh(component)?;
                    edges_since_refresh = 0;
                }
                edges_since_refresh += self.sweep(component, allowance);
            }
            allowance = allowance.saturating_mul(ALLOWANCE_GROWTH);
            if allowance as usize >= component.len() {
                allowance = UNLIMITED;
            }
        }
        Ok(())
    }

    /// Makes the waiting vertices due, and says whether there were any.
    fn start_pass(&mut self, component: &Range<Vertex>) -> bool {
        let mut any_waiting: bool = false;
        for vertex in component.clone() {
            self.spent[vertex as usize] = 0;
            if mem::take(&mut self.waiting[vertex as usize]) {
                self.due.insert(vertex);
                any_waiting = true;
            }
        }
        any_waiting
    }

    /// One round: relaxes the edges out of each due vertex. Returns how many it looked at.
    fn sweep(&mut self, component: &Range<Vertex>, allowance: u32) -> usize {
        let step_back_until: usize = STEP_BACK_EDGES * component.len();
        let mut edge_count: usize = 0;
        let mut next: Vertex = component.start;
        while let Some(from) = self.due.first_in(next..component.end) {
            self.due.remove(from);
            next = from + 1;
            let links: &[Link] = self.spend(from, allowance);
            edge_count += links.len();
            let so_far: i64 = self.best[from as usize];
            for &Link { to, weight } in links {
                if self.improve(to, so_far + (self.gain)(weight)) {
                    self.arrivals[to as usize] = Arrival { from, weight };
                    let is_just_behind: bool = from.wrapping_sub(to) < STEP_BACK_REACH;
                    if is_just_behind && edge_count < step_back_until {
                        next = next.min(to);
                    }
                }
            }
        }
        edge_count
    }

    /// The edges that `vertex` may look at now: all of its own, or none if it has to wait.
    fn spend(&mut self, vertex: Vertex, allowance: u32) -> &'a [Link] {
        let spent: &mut u32 = &mut self.spent[vertex as usize];
        if *spent > allowance {
            self.waiting[vertex as usize] = true;
            return &[];
        }
        let links: &[Link] = self.graph.links(vertex);
        *spent = spent.saturating_add(links.len() as u32);
        links
    }

    /// Relaxes every arrival in the component, each after the one before it on its chain.
    fn refresh(&mut self, component: &Range<Vertex>) -> Result<(), OnCycle> {
        self.marks[component.start as usize..component.end as usize].fill(Mark::Stale);
        // The start has no arrival until a cycle improves it.
        if self.best[START as usize] == 0 {
            self.marks[START as usize] = Mark::Fresh;
        }
        let mut trail: Vec<Vertex> = Vec::new();
        for mut at in component.clone() {
            while self.marks[at as usize] == Mark::Stale {
                self.marks[at as usize] = Mark::OnTrail;
                trail.push(at);
                at = self.arrivals[at as usize].from;
            }
            if self.marks[at as usize] == Mark::OnTrail {
                return Err(OnCycle(at));
            }
            let mut offer: i64 = self.best[at as usize];
            while let Some(vertex) = trail.pop() {
                self.marks[vertex as usize] = Mark::Fresh;
                offer += (self.gain)(self.arrivals[vertex as usize].weight);
                self.improve(vertex, offer);
            }
        }
        Ok(())
    }

    /// Takes the offer if it beats the vertex's best so far, and says whether it did.
    fn improve(&mut self, vertex: Vertex, offer: i64) -> bool {
        let is_better: bool = offer > self.best[vertex as usize];
        if is_better {
            self.best[vertex as usize] = offer;
            self.due.insert(vertex);
        }
        is_better
    }

    fn into_walk(self, end: Vertex, closed: bool) -> Walk {
        Walk {
            arrivals: self.arrivals,
            end,
            closed,
        }
    }
}

/// The arrivals that lead to `end`: from the start or, if `closed`, from `end` itself.
/// They are traced only on request.
pub struct Walk {
    arrivals: Vec<Arrival>,
    end: Vertex,
    closed: bool,
}

impl Walk {
    /// The edges in walking order, between vertices as they were numbered before pruning.
    pub fn edges(&self, pruned: &Pruned) -> Vec<Edge> {
        let beginning: Vertex = if self.closed { self.end } else { START };
        let mut edges: Vec<Edge> = Vec::new();
        let mut at: Vertex = self.end;
        while at != beginning || (self.closed && edges.is_empty()) {
            let Arrival { from, weight } = self.arrivals[at as usize];
            edges.push(Edge {
                from: pruned.original[from as usize],
                to: pruned.original[at as usize],
                weight,
            });
            at = from;
        }
        edges.reverse();
        edges
    }
}

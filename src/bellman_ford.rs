//! The greatest gain from the start to the goal, or a cycle of positive gain.
//! O(NM) time at worst, and O(N) extra memory.
//!
//! This is Bellman-Ford on one strong component at a time. Each round is a sweep over the blocks of
//! 16 vertices in which something has improved. A block's edges lie side by side, so one loop over
//! them all costs less than picking out the improved vertices. Three things keep the rounds few or
//! cheap:
//!
//! - A scan steps back for a vertex that improves just behind it, so small cycles settle at once.
//! - Each vertex notes the edge by which it last improved, its [`Arrival`]. Between sweeps, a refresh
//!   carries improvements down whole chains of arrivals, as Howard's policy iteration does. If the
//!   arrivals form a cycle, it is a profitable one.
//! - Great improvements go first, much as in Dijkstra's algorithm. A block that has improved by far
//!   less than another waits on the [`Agenda`], as whatever it passed on might soon be overtaken.
//!
//! The bound: a sweep is O(M), and so is the work between two sweeps. After O(N) sweeps no block waits
//! any more, and N further ones bring each vertex up to its best simple path. Any improvement after
//! that leaves a cycle in the arrivals for good, and the next refresh finds it.

use crate::agenda::{Agenda, Block};
use crate::game::START;
use crate::graph::{Edge, Graph, Vertex};
use crate::prune::Pruned;
use crate::walk::{Arrival, Walk};
use std::mem;
use std::ops::Range;

const BLOCK_SIZE: u32 = 16;
/// Stepping back may repeat this many edges in each scan of a block, which keeps a sweep O(M).
const STEP_BACK_EDGES: usize = 128;
/// A refresh waits until the sweeps have looked at this many edges per vertex.
const REFRESH_EDGES: usize = 2;
/// A block waits if another has risen this many times as far.
const WAITING_RATIO: i64 = 16;
/// No block waits after this many sweeps per vertex, which keeps the whole O(NM).
const WAITING_SWEEPS: usize = 32;
/// Below every walk's gain, with room to measure a rise from it.
const UNREACHED: i64 = i64::MIN / 2;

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
            let cycle: Walk = Walk::cycle(search.arrivals, vertex);
            return Outcome::Unbounded { cycle };
        }
    }
    Outcome::Finite {
        best: search.best[pruned.goal as usize],
        route: Walk::route(search.arrivals, pruned.goal),
    }
}

/// Vertex `v` is in block `v / BLOCK_SIZE`.
fn blocks_of(vertices: &Range<Vertex>) -> Range<Block> {
    vertices.start / BLOCK_SIZE..vertices.end.div_ceil(BLOCK_SIZE)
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
    graph: &'a Graph<Edge>,
    gain: Gain,
    /// A refresh that finds no cycle leaves each of these the gain of a path of under 1e6 edges, and
    /// sweeps look at about 10N + M <= 1.2e7 edges at most before the next. Each edge gains or loses
    /// no more than 4e9, so no sum here passes 1e17, far below 2^62.
    best: Vec<i64>,
    /// `best[v]` is at most `best[from]` plus the arrival's gain. The newest arrival on a cycle of
    /// them beat what the others had brought, so that cycle gains more than 0.
    arrivals: Vec<Arrival>,
    marks: Vec<Mark>,
    /// A block with an edge that can improve a vertex is due or waiting here.
    agenda: Agenda,
}

impl<'a, Gain: Fn(u32) -> i64> Search<'a, Gain> {
    fn new(graph: &'a Graph<Edge>, gain: Gain) -> Self {
        let vertex_count: usize = graph.vertex_count();
        let mut best: Vec<i64> = vec![UNREACHED; vertex_count];
        best[START as usize] = 0;
        Self {
            graph,
            gain,
            best,
            arrivals: vec![Arrival::default(); vertex_count],
            marks: vec![Mark::Fresh; vertex_count],
            agenda: Agenda::new(vertex_count.div_ceil(BLOCK_SIZE as usize)),
        }
    }

    /// Runs until no edge out of the component improves anything. Those before it are settled.
    fn settle(&mut self, component: &Range<Vertex>) -> Result<(), OnCycle> {
        let blocks: Range<Block> = blocks_of(component);
        let refresh_edges: usize = REFRESH_EDGES * component.len();
        let (mut sweeps, mut edges): (usize, usize) = (0, 0);
        // In the order that pruning gives, this reaches each vertex before it scans that vertex.
        for block in blocks.clone() {
            edges += self.scan(block, component);
        }
        while self.agenda.greatest_rise(&blocks) > 0 {
            if edges >= refresh_edges {
                self.refresh(component)?;
                edges = 0;
            }
            let bar: i64 = if sweeps < WAITING_SWEEPS * component.len() {
                self.agenda.greatest_rise(&blocks) / WAITING_RATIO
            } else {
                0
            };
            self.agenda.set_bar(bar, &blocks);
            while edges < refresh_edges && self.agenda.first_due(&blocks).is_some() {
                edges += self.sweep(component);
                sweeps += 1;
            }
        }
        Ok(())
    }

    /// Scans the due blocks in rising order. Returns how many edges it looked at.
    fn sweep(&mut self, component: &Range<Vertex>) -> usize {
        let mut edge_count: usize = 0;
        let mut ahead: Range<Block> = blocks_of(component);
        while let Some(block) = self.agenda.first_due(&ahead) {
            edge_count += self.scan(block, component);
            ahead.start = block + 1;
        }
        edge_count
    }

    /// Relaxes the edges out of the component's share of a block. Returns how many it looked at.
    fn scan(&mut self, block: Block, component: &Range<Vertex>) -> usize {
        let start: Vertex = component.start.max(block * BLOCK_SIZE);
        let end: Vertex = component.end.min((block + 1) * BLOCK_SIZE);
        let edges: &[Edge] = self.graph.links_of_all(start..end);
        let mut rest: &[Edge] = edges;
        let mut repeated: usize = 0;
        let mut is_done: bool = true;
        while let Some(&Edge { from, to, weight }) = rest.split_off_first() {
            let offer: i64 = self.best[from as usize] + (self.gain)(weight);
            if offer <= self.best[to as usize] {
                continue;
            }
            self.raise(to, offer);
            self.arrivals[to as usize] = Arrival { from, weight };
            // This covers every vertex of the block that the scan has passed.
            let is_just_behind: bool = from.wrapping_sub(to) < BLOCK_SIZE;
            if is_just_behind {
                let again: &[Edge] = self.graph.links_of_all(to..end);
                let step: usize = again.len() - rest.len();
                if repeated + step <= STEP_BACK_EDGES {
                    repeated += step;
                    rest = again;
                } else {
                    is_done = false;
                }
            }
        }
        if is_done {
            self.agenda.note_done(block);
        }
        edges.len() + repeated
    }

    /// Relaxes every arrival in the component, each after the one before it on its chain.
    fn refresh(&mut self, component: &Range<Vertex>) -> Result<(), OnCycle> {
        self.marks[component.start as usize..component.end as usize].fill(Mark::Stale);
        // The start has no arrival until a cycle improves it.
        if self.best[START as usize] == 0 {
            self.marks[START as usize] = Mark::Fresh;
        }
        let mut trail: Vec<Vertex> = Vec::new();
        for vertex in component.clone() {
            if self.marks[vertex as usize] == Mark::Fresh {
                continue;
            }
            // Climb to the first stale vertex on the chain, then improve each on the way back down.
            let mut at: Vertex = vertex;
            let mut from: Vertex = self.arrivals[at as usize].from;
            while self.marks[from as usize] == Mark::Stale {
                self.marks[at as usize] = Mark::OnTrail;
                trail.push(at);
                (at, from) = (from, self.arrivals[from as usize].from);
            }
            if self.marks[from as usize] == Mark::OnTrail {
                return Err(OnCycle(from));
            }
            let mut offer: i64 = self.best[from as usize];
            loop {
                self.marks[at as usize] = Mark::Fresh;
                offer += (self.gain)(self.arrivals[at as usize].weight);
                self.raise(at, offer);
                let Some(below) = trail.pop() else { break };
                at = below;
            }
        }
        Ok(())
    }

    /// Makes the offer the new best. It must be at least the vertex's best so far.
    fn raise(&mut self, vertex: Vertex, offer: i64) {
        let before: i64 = mem::replace(&mut self.best[vertex as usize], offer);
        self.agenda.note_rise(vertex / BLOCK_SIZE, offer - before);
    }
}

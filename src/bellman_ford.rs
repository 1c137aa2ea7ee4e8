//! The greatest gain from the start to the goal, or a cycle of positive gain.
//! O(NM) time at worst, and O(N) extra memory.
//!
//! This is Bellman-Ford on one strong component at a time. Each round is a sweep, up and then down as
//! in Yen's variant, over the blocks of 16 vertices in which something has improved. A block's edges
//! lie side by side, so one loop over them all costs less than picking out the improved vertices.
//! Three things keep the rounds few or cheap:
//!
//! - A scan steps back for a vertex that improves just behind it, so small cycles settle at once.
//! - Each vertex notes the edge by which it last improved, its [`Arrival`]. Between sweeps, a refresh
//!   carries improvements down whole chains of arrivals, as Howard's policy iteration does. If the
//!   arrivals form a cycle, it is a profitable one.
//! - Sweeps are grouped in passes, and in each a block may look at only so many edges. A hub that
//!   keeps improving thus waits for the next pass, when the vertices that feed it have settled.
//!
//! The bound: allowances grow geometrically up to 16N, so the limited passes look at O(N^2 + M log N)
//! edges together, and after pruning N <= M + 1. In the unlimited pass, N sweeps of O(M) bring each
//! vertex up to its best simple path. Any improvement after that leaves a cycle in the arrivals for
//! good, and the next refresh finds it. Refreshes cost no more than the sweeps between them.

use crate::bit_set::BitSet;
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
const REFRESH_EDGES: usize = 3;
const FIRST_ALLOWANCE: usize = 128;
const ALLOWANCE_GROWTH: usize = 4;
const UNLIMITED: usize = usize::MAX;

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
type Block = u32;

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
    /// sweeps look at about 20N + 3M <= 2.6e7 edges at most before the next. Each edge gains or loses
    /// no more than 4e9, so no sum here passes 2e17, far below 2^63.
    best: Vec<i64>,
    /// `best[v]` is at most `best[from]` plus the arrival's gain. The newest arrival on a cycle of
    /// them beat what the others had brought, so that cycle gains more than 0.
    arrivals: Vec<Arrival>,
    marks: Vec<Mark>,
    /// A block with an edge that can improve a vertex is either due in this pass or waiting.
    due: BitSet,
    waiting: Vec<bool>,
    /// How many edges each block has looked at in this pass.
    spent: Vec<usize>,
}

impl<'a, Gain: Fn(u32) -> i64> Search<'a, Gain> {
    fn new(graph: &'a Graph<Edge>, gain: Gain) -> Self {
        let vertex_count: usize = graph.vertex_count();
        let block_count: usize = vertex_count.div_ceil(BLOCK_SIZE as usize);
        // In the order that pruning gives, the first sweep improves each vertex before it gets there.
        let mut best: Vec<i64> = vec![i64::MIN; vertex_count];
        best[START as usize] = 0;
        Self {
            graph,
            gain,
            best,
            arrivals: vec![Arrival::default(); vertex_count],
            marks: vec![Mark::Fresh; vertex_count],
            due: BitSet::new(block_count),
            waiting: vec![false; block_count],
            spent: vec![0; block_count],
        }
    }

    /// Runs until no edge out of the component improves anything. Those before it are settled.
    fn settle(&mut self, component: &Range<Vertex>) -> Result<(), OnCycle> {
        let blocks: Range<Block> = blocks_of(component);
        for block in blocks.clone() {
            self.waiting[block as usize] = true;
        }
        let mut allowance: usize = FIRST_ALLOWANCE;
        let mut edges_since_refresh: usize = 0;
        while self.start_pass(blocks.clone()) {
            while self.due.first_in(&blocks).is_some() {
                if edges_since_refresh >= REFRESH_EDGES * component.len() {
                    self.refresh(component)?;
                    edges_since_refresh = 0;
                }
                edges_since_refresh += self.sweep(component, allowance);
            }
            allowance = allowance.saturating_mul(ALLOWANCE_GROWTH);
            if allowance >= BLOCK_SIZE as usize * component.len() {
                allowance = UNLIMITED;
            }
        }
        Ok(())
    }

    /// Makes the waiting blocks due, and says whether there were any.
    fn start_pass(&mut self, blocks: Range<Block>) -> bool {
        let mut any_waiting: bool = false;
        for block in blocks {
            self.spent[block as usize] = 0;
            if mem::take(&mut self.waiting[block as usize]) {
                self.due.insert(block);
                any_waiting = true;
            }
        }
        any_waiting
    }

    /// One round: up the due blocks and back down. Returns how many edges it looked at.
    fn sweep(&mut self, component: &Range<Vertex>, allowance: usize) -> usize {
        let blocks: Range<Block> = blocks_of(component);
        let (mut edges_up, mut edges_down): (usize, usize) = (0, 0);
        let mut ahead: Range<Block> = blocks.clone();
        while let Some(block) = self.due.first_in(&ahead) {
            edges_up += self.visit(block, component, allowance);
            ahead.start = block + 1;
        }
        ahead = blocks.clone();
        while let Some(block) = self.due.last_in(&ahead) {
            edges_down += self.visit(block, component, allowance);
            // For a while it turns back for the block just above, to follow a gain that zigzags.
            let may_turn: bool = edges_down < component.len();
            ahead.end = blocks.end.min(if may_turn { block + 2 } else { block });
        }
        edges_up + edges_down
    }

    /// Scans a block, unless it has to wait. Returns how many edges it looked at.
    fn visit(&mut self, block: Block, component: &Range<Vertex>, allowance: usize) -> usize {
        let spent: usize = self.spent[block as usize];
        if spent > allowance {
            self.due.remove(block);
            self.waiting[block as usize] = true;
            return 0;
        }
        let edge_count: usize = self.scan(block, component);
        self.spent[block as usize] = spent.saturating_add(edge_count);
        edge_count
    }

    /// Relaxes the edges out of the component's share of a block. Returns how many it looked at.
    fn scan(&mut self, block: Block, component: &Range<Vertex>) -> usize {
        let start: Vertex = component.start.max(block * BLOCK_SIZE);
        let end: Vertex = component.end.min((block + 1) * BLOCK_SIZE);
        let edges: &[Edge] = self.graph.links_of_all(start..end);
        let mut rest: &[Edge] = edges;
        let mut repeated: usize = 0;
        let mut is_still_due: bool = false;
        while let Some(&Edge { from, to, weight }) = rest.split_off_first() {
            if !self.improve(to, self.best[from as usize] + (self.gain)(weight)) {
                continue;
            }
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
                    is_still_due = true;
                }
            }
        }
        if !is_still_due {
            self.due.remove(block);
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
                self.improve(at, offer);
                let Some(below) = trail.pop() else { break };
                at = below;
            }
        }
        Ok(())
    }

    /// Takes the offer if it beats the vertex's best so far, and says whether it did.
    fn improve(&mut self, vertex: Vertex, offer: i64) -> bool {
        let is_better: bool = offer > self.best[vertex as usize];
        if is_better {
            self.best[vertex as usize] = offer;
            self.due.insert(vertex / BLOCK_SIZE);
        }
        is_better
    }
}

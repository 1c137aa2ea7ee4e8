//! The greatest gain from the start to the goal, or a cycle of positive gain.
//! O(NM) time at worst, and O(N) extra memory.
//!
//! This is Bellman-Ford with a first-in, first-out queue, run on one strong component at a time.
//! Two more things keep it from work that would only be done again:
//!
//! - The best walks so far form a [`Tree`]. When a vertex improves, its descendants are out of date,
//!   and are cut off until the improvement reaches them (Tarjan's subtree disassembly). If the
//!   improvement came from one of them, it has closed a profitable cycle.
//! - A component is settled in passes, and in each a vertex may look at only so many edges. A hub
//!   that keeps improving thus waits for the next pass, when the vertices that feed it have settled.
//!
//! The bound: a pass scans at most 2N vertices during its sweep, then goes through the queue in
//! rounds of O(M). Each round is a level deeper in the tree, so there are at most N. Only one pass
//! is unlimited, and the allowances before it grow geometrically up to N, so those passes cost
//! O(N^2 + M log N) together. After pruning, N <= M + 1.

use crate::graph::{Edge, Link, Vertex};
use crate::prune::Pruned;
use std::mem;
use std::ops::Range;

const START: Vertex = 0;
const FIRST_ALLOWANCE: u32 = 32;
const ALLOWANCE_GROWTH: u32 = 4;

pub enum Outcome {
    /// `route` leads from the start to the goal, repeats no vertex, and gains `best`.
    Finite { best: i64, route: Walk },
    /// `cycle` is simple, has at least one edge, and gains more than 0.
    Unbounded { cycle: Walk },
}

/// A path down the tree and, for a cycle, the edge back up. It is traced only on request.
pub struct Walk {
    parent: Vec<Vertex>,
    top: Vertex,
    bottom: Vertex,
    closed: bool,
}

impl Walk {
    /// The edges in walking order, between vertices as they were numbered before pruning.
    pub fn edges(&self, pruned: &Pruned) -> Vec<Edge> {
        let mut edges: Vec<Edge> = Vec::new();
        let mut at: Vertex = self.bottom;
        if self.closed {
            edges.push(pruned.heaviest_edge(at, self.top));
        }
        while at != self.top {
            edges.push(pruned.heaviest_edge(self.parent[at as usize], at));
            at = self.parent[at as usize];
        }
        edges.reverse();
        edges
    }
}

/// `gain` turns an edge's weight into its gain, and must grow with the weight.
pub fn solve(pruned: &Pruned, gain: impl Fn(u32) -> i64) -> Outcome {
    let vertex_count: usize = pruned.graph.vertex_count();
    let mut tree: Tree = Tree::new(vertex_count);
    let mut queue: Queue = Queue::new(vertex_count);
    let mut component: Range<Vertex> = 0..0;
    for &size in &pruned.component_sizes {
        component = component.end..component.end + size;
        let mut allowance: u32 = FIRST_ALLOWANCE;
        loop {
            queue.start_pass(component.clone(), (allowance < size).then_some(allowance));
            if let Err(Closing { from, to }) = relax(pruned, &gain, &mut tree, &mut queue) {
                let cycle: Walk = tree.into_walk(to, from, true);
                return Outcome::Unbounded { cycle };
            }
            if !queue.held_back {
                break;
            }
            allowance *= ALLOWANCE_GROWTH;
        }
    }
    Outcome::Finite {
        best: tree.best[pruned.goal as usize],
        route: tree.into_walk(START, pruned.goal, false),
    }
}

/// The edge from `from` to its ancestor `to`, or to itself, closes a profitable cycle.
struct Closing {
    from: Vertex,
    to: Vertex,
}

/// One pass: relaxes the edges out of each queued vertex, until the queue is empty.
fn relax(
    pruned: &Pruned,
    gain: impl Fn(u32) -> i64,
    tree: &mut Tree,
    queue: &mut Queue,
) -> Result<(), Closing> {
    while let Some(from) = queue.pop() {
        let links: &[Link] = pruned.graph.links(from);
        if !tree.holds(from) || !queue.spend(from, links.len() as u32) {
            continue;
        }
        let so_far: i64 = tree.best[from as usize];
        for &Link { to, weight } in links {
            let offer: i64 = so_far + gain(weight);
            if offer > tree.best[to as usize] {
                tree.improve(from, to, offer)?;
                queue.push(to);
            }
        }
    }
    Ok(())
}

/// The vertices whose edges are due a look in this pass.
///
/// A pass starts with a sweep over the component in order, which is all that an acyclic stretch
/// needs. A vertex that improves behind the sweep joins a first-in, first-out queue. The queue goes
/// first, so that small cycles settle on the spot, but gets no more turns than the sweep has had.
#[derive(Default)]
struct Queue {
    sweep: Range<Vertex>,
    turns_saved: usize,
    /// The queue is `round[position..]`, then `next_round`, which measures faster than a deque.
    round: Vec<Vertex>,
    position: usize,
    next_round: Vec<Vertex>,
    /// Also true in the components still to come, whose first pass will queue every vertex.
    queued: Vec<bool>,
    /// How many edges each vertex has looked at in this pass.
    spent: Vec<u32>,
    allowance: Option<u32>,
    /// Whether a vertex ran out of allowance, so that another pass is needed.
    held_back: bool,
}

impl Queue {
    fn new(vertex_count: usize) -> Self {
        Self {
            queued: vec![true; vertex_count],
            spent: vec![0; vertex_count],
            ..Self::default()
        }
    }

    fn start_pass(&mut self, component: Range<Vertex>, allowance: Option<u32>) {
        for vertex in component.clone() {
            self.queued[vertex as usize] = true;
            self.spent[vertex as usize] = 0;
        }
        self.sweep = component;
        self.turns_saved = 0;
        self.allowance = allowance;
        self.held_back = false;
    }

    fn push(&mut self, vertex: Vertex) {
        if !self.queued[vertex as usize] {
            self.queued[vertex as usize] = true;
            self.next_round.push(vertex);
        }
    }

    fn pop(&mut self) -> Option<Vertex> {
        if self.position == self.round.len() {
            mem::swap(&mut self.round, &mut self.next_round);
            self.next_round.clear();
            self.position = 0;
        }
        let vertex: Vertex = match self.round.get(self.position) {
            Some(&vertex) if self.sweep.is_empty() || self.turns_saved > 0 => {
                self.turns_saved = self.turns_saved.saturating_sub(1);
                self.position += 1;
                vertex
            }
            _ => {
                self.turns_saved += 1;
                self.sweep.next()?
            }
        };
        self.queued[vertex as usize] = false;
        Some(vertex)
    }

    /// Whether `vertex` may look at its edges. The first time in a pass, it always may.
    fn spend(&mut self, vertex: Vertex, edge_count: u32) -> bool {
        if let Some(allowance) = self.allowance {
            if self.spent[vertex as usize] >= allowance {
                self.held_back = true;
                return false;
            }
            self.spent[vertex as usize] += edge_count;
        }
        true
    }
}

/// The best walks found so far, as a circular list in preorder: the descendants of a vertex are
/// the run of deeper vertices after it. The fields are separate arrays because that measures faster.
struct Tree {
    /// In the tree, the gain of the path from the start. That path repeats no vertex, so with one
    /// edge more it stays within 1e6 * 4e9 of zero, and no sum here comes near 2^63.
    best: Vec<i64>,
    /// 1 for the start, and `OUTSIDE` for a vertex that is cut off or not yet reached.
    depth: Vec<u32>,
    parent: Vec<Vertex>,
    before: Vec<Vertex>,
    after: Vec<Vertex>,
}

const OUTSIDE: u32 = 0;

impl Tree {
    fn new(vertex_count: usize) -> Self {
        let mut tree: Self = Self {
            best: vec![i64::MIN; vertex_count],
            depth: vec![OUTSIDE; vertex_count],
            parent: vec![START; vertex_count],
            before: vec![START; vertex_count],
            after: vec![START; vertex_count],
        };
        tree.best[START as usize] = 0;
        tree.depth[START as usize] = 1;
        tree
    }

    fn holds(&self, vertex: Vertex) -> bool {
        self.depth[vertex as usize] != OUTSIDE
    }

    /// Makes `to` a leaf under `from`, which offers it more than its best so far.
    fn improve(&mut self, from: Vertex, to: Vertex, offer: i64) -> Result<(), Closing> {
        if self.holds(to) {
            // If `from` is `to` or lies under it, the tree path between them gains
            // best[from] - best[to], and this edge makes that offer - best[to] > 0.
            if from == to {
                return Err(Closing { from, to });
            }
            let rise: i64 = offer - self.best[to as usize];
            let mut next: Vertex = self.after[to as usize];
            while self.depth[next as usize] > self.depth[to as usize] {
                if next == from {
                    return Err(Closing { from, to });
                }
                self.depth[next as usize] = OUTSIDE;
                // It is sure to be offered `rise` more, so it can refuse anything less.
                self.best[next as usize] += rise - 1;
                next = self.after[next as usize];
            }
            self.join(self.before[to as usize], next);
        }
        self.best[to as usize] = offer;
        self.depth[to as usize] = self.depth[from as usize] + 1;
        self.parent[to as usize] = from;
        self.join(to, self.after[from as usize]);
        self.join(from, to);
        Ok(())
    }

    fn join(&mut self, left: Vertex, right: Vertex) {
        self.after[left as usize] = right;
        self.before[right as usize] = left;
    }

    fn into_walk(self, top: Vertex, bottom: Vertex, closed: bool) -> Walk {
        Walk {
            parent: self.parent,
            top,
            bottom,
            closed,
        }
    }
}

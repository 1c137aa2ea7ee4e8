//! One instance of the problem.

use crate::graph::{Edge, Graph, Vertex};

pub const START: Vertex = 0;

pub struct Game {
    pub vertex_count: usize,
    /// P, paid for each edge crossed.
    pub toll: u32,
    /// An edge's weight is its coins, C.
    pub edges: Vec<Edge>,
}

impl Game {
    pub fn goal(&self) -> Vertex {
        self.vertex_count as Vertex - 1
    }

    /// Keeps `link(edge)` for each edge.
    pub fn graph<Link: Copy + Default>(&self, link: impl Fn(Edge) -> Link) -> Graph<Link> {
        Graph::new(self.vertex_count, self.edges.iter().copied(), link)
    }

    /// C - P.
    pub fn gain(&self, coins: u32) -> i64 {
        i64::from(coins) - i64::from(self.toll)
    }
}

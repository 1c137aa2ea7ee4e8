//! One instance of the problem.

use crate::graph::{Edge, Graph, Vertex};

pub const START: Vertex = 0;

pub struct Game {
    pub vertex_count: usize,
    /// P, paid for each edge crossed.
    pub toll: u32,
    pub edges: Vec<Edge>,
}

impl Game {
    pub fn goal(&self) -> Vertex {
        self.vertex_count as Vertex - 1
    }

    /// C - P.
    pub fn gain(&self, coins: u32) -> i64 {
        i64::from(coins) - i64::from(self.toll)
    }

    pub fn total_gain(&self, walk: &[Edge]) -> i64 {
        walk.iter().map(|edge| self.gain(edge.coins)).sum()
    }

    /// Where the edges out of each vertex lead.
    pub fn successors(&self) -> Graph<Vertex> {
        let links = self.edges.iter().map(|edge| (edge.from, edge.to));
        Graph::new(self.vertex_count, links)
    }

    /// Where the edges into each vertex come from: the reversed graph.
    pub fn predecessors(&self) -> Graph<Vertex> {
        let links = self.edges.iter().map(|edge| (edge.to, edge.from));
        Graph::new(self.vertex_count, links)
    }
}

//! The route or cycle that Bellman-Ford found, traced into edges only on request.

use crate::game::START;
use crate::graph::{Edge, Vertex};
use crate::prune::Pruned;

/// An edge as seen from the vertex that it enters.
#[derive(Clone, Copy, Default)]
pub struct Arrival {
    pub from: Vertex,
    pub weight: u32,
}

/// The arrivals that lead to `end`: from the start or, if `closed`, from `end` itself.
pub struct Walk {
    arrivals: Vec<Arrival>,
    end: Vertex,
    closed: bool,
}

impl Walk {
    pub fn route(arrivals: Vec<Arrival>, goal: Vertex) -> Self {
        Self {
            arrivals,
            end: goal,
            closed: false,
        }
    }

    pub fn cycle(arrivals: Vec<Arrival>, member: Vertex) -> Self {
        Self {
            arrivals,
            end: member,
            closed: true,
        }
    }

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

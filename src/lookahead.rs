//! A guess at each vertex's best next step. It affects speed alone, never the answer.
//!
//! Pruning follows these guesses first and numbers the vertices as it goes. Best walks then tend to
//! lie side by side in memory, and in the order in which Bellman-Ford sweeps them.

use crate::graph::{Edge, Graph, Link, Vertex};

/// For each vertex, the successor that gains most a few steps on; itself if it has none.
/// O(N + M log N).
pub fn favourites(graph: &Graph, edges: &[Edge], gain: impl Fn(u32) -> i64) -> Vec<Vertex> {
    // Every input pays for the sweeps, and the larger a hard one is, the more they save on it.
    let sweeps: u32 = 8 + graph.vertex_count().ilog2();
    // Each step adds one gain at most, so no entry passes 27 * 2e6 * 4e9, far below 2^63.
    let mut ahead: Vec<i64> = vec![0; graph.vertex_count()];
    for _ in 0..sweeps {
        for edge in edges {
            let offer: i64 = gain(edge.weight) + ahead[edge.to as usize];
            ahead[edge.from as usize] = ahead[edge.from as usize].max(offer);
        }
    }
    let promise = |link: &&Link| gain(link.weight) + ahead[link.to as usize];
    (0..graph.vertex_count() as Vertex)
        .map(|vertex| {
            let best: Option<&Link> = graph.links(vertex).iter().max_by_key(promise);
            best.map_or(vertex, |link| link.to)
        })
        .collect()
}

//! A guess at each vertex's best next step. It affects speed alone, never the answer.
//!
//! Pruning follows these guesses first and numbers the vertices as it goes. Best walks then tend to
//! lie side by side in memory, and in the order in which Bellman-Ford sweeps them.

use crate::game::Game;
use crate::graph::{Edge, Vertex};
use std::hint::select_unpredictable;

/// For each vertex, the successor that gains most a few steps on; itself if it has none.
/// O(N + M log N).
pub fn favourites(game: &Game) -> Vec<Vertex> {
    let promise = |edge: &Edge, ahead: &[i64]| game.gain(edge.weight) + ahead[edge.to as usize];

    // Every input pays for the sweeps, and the larger a hard one is, the more they save on it.
    let sweeps: u32 = game.vertex_count.ilog2();
    // Each step adds one gain at most, so no entry passes 19 * 2e6 * 4e9, far below 2^63.
    let mut ahead: Vec<i64> = vec![0; game.vertex_count];
    for _ in 0..sweeps {
        for edge in &game.edges {
            ahead[edge.from as usize] = ahead[edge.from as usize].max(promise(edge, &ahead));
        }
    }

    let mut favourites: Vec<Vertex> = (0..game.vertex_count as Vertex).collect();
    let mut most: Vec<i64> = vec![i64::MIN; game.vertex_count];
    for edge in &game.edges {
        let (from, offer): (usize, i64) = (edge.from as usize, promise(edge, &ahead));
        favourites[from] = select_unpredictable(offer >= most[from], edge.to, favourites[from]);
        most[from] = most[from].max(offer);
    }
    favourites
}

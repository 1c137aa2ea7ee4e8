//! Keeps the vertices that lie on some walk from the start to the goal, in O(N + M).

use crate::game::Game;
use crate::graph::{Edge, Graph, Vertex};

/// What a search found.
pub struct Reached {
    /// In the order in which the search finished with them.
    postorder: Vec<Vertex>,
    seen: Vec<bool>,
}

/// What both searches found, renumbered in the forward one's reverse postorder. So the start is
/// vertex 0, every other vertex has an edge from a lower one, and only an edge on a cycle leads back.
pub struct Pruned {
    pub graph: Graph<Edge>,
    pub goal: Vertex,
    /// The number that each vertex has in the game.
    pub original: Vec<Vertex>,
    /// Whether the start reaches each vertex of the game.
    pub seen_forward: Vec<bool>,
}

/// Depth-first search.
pub fn reachable(graph: &Graph<Vertex>, root: Vertex) -> Reached {
    let mut postorder = Vec::with_capacity(graph.vertex_count());
    let mut seen = vec![false; graph.vertex_count()];
    seen[root as usize] = true;
    // Each vertex on the way down from the root, with the neighbours that it has yet to try.
    let mut path = vec![(root, graph.links(root).iter())];
    while let Some((vertex, untried)) = path.last_mut() {
        if let Some(&next) = untried.find(|&&next| !seen[next as usize]) {
            seen[next as usize] = true;
            path.push((next, graph.links(next).iter()));
        } else {
            postorder.push(*vertex);
            path.pop();
        }
    }
    Reached { postorder, seen }
}

/// `None` if no walk leads from the start to the goal.
pub fn keep_common(game: &Game, forward: Reached, backward: Reached) -> Option<Pruned> {
    let mut original = forward.postorder;
    original.retain(|&vertex| backward.seen[vertex as usize]);
    original.reverse();

    let mut numbers = vec![None; game.vertex_count];
    for (number, &vertex) in (0..).zip(&original) {
        numbers[vertex as usize] = Some(number);
    }
    let goal = numbers[game.goal() as usize]?;
    let edges = game.edges.iter().filter_map(|&Edge { from, to, coins }| {
        let (from, to) = (numbers[from as usize]?, numbers[to as usize]?);
        Some((from, Edge { from, to, coins }))
    });
    Some(Pruned {
        graph: Graph::new(original.len(), edges),
        goal,
        original,
        seen_forward: forward.seen,
    })
}

//! Keeps the vertices that lie on some walk from the start to the goal, in O(N + M).
//!
//! The forward pass is Tarjan's depth-first search, which also groups what it reaches into strong
//! components. The backward pass then needs no reversed graph: a component leads to the goal if it
//! holds the goal, or has an edge into a component that leads there.

use crate::game::Game;
use crate::graph::{Edge, Graph, Vertex};

/// Strong components, laid end to end. Each comes after all those that it has an edge into.
pub struct Components {
    /// Within a component, in the order in which the search finished with them.
    vertices: Vec<Vertex>,
    sizes: Vec<u32>,
}

/// What pruning kept, renumbered in reverse order of finishing. So the start is vertex 0, each
/// strong component is a run of numbers, and only an edge on a cycle can lead to a lower number.
pub struct Pruned {
    pub graph: Graph<Edge>,
    pub goal: Vertex,
    pub component_sizes: Vec<u32>,
    /// The number that each vertex had before.
    pub original: Vec<Vertex>,
}

/// A vertex on the search's current path.
#[derive(Clone, Copy)]
struct Visit {
    vertex: Vertex,
    links_done: u32,
    /// The lowest rank that an edge from this vertex or its descendants leads to.
    lowest: u32,
}

/// The forward pass. From each vertex it goes to that vertex's favourite successor first.
pub fn reachable_from(graph: &Graph<Vertex>, start: Vertex, favourites: &[Vertex]) -> Components {
    // A vertex is ranked 1, 2, ... as it is found, and above all of those once it has a component.
    const UNSEEN: u32 = 0;
    const PLACED: u32 = u32::MAX;
    let mut rank: Vec<u32> = vec![UNSEEN; graph.vertex_count()];
    let mut seen: u32 = 0;
    let mut path: Vec<Visit> = Vec::with_capacity(rank.len());
    let mut finished: Vec<Vertex> = Vec::with_capacity(rank.len());
    let mut vertices: Vec<Vertex> = Vec::with_capacity(rank.len());
    let mut sizes: Vec<u32> = Vec::new();

    let mut next: Vertex = start;
    'descend: loop {
        while rank[next as usize] == UNSEEN {
            seen += 1;
            rank[next as usize] = seen;
            path.push(Visit {
                vertex: next,
                links_done: 0,
                lowest: seen,
            });
            next = favourites[next as usize];
        }
        while let Some(visit) = path.last_mut() {
            for &to in &graph.links(visit.vertex)[visit.links_done as usize..] {
                visit.links_done += 1;
                if rank[to as usize] == UNSEEN {
                    next = to;
                    continue 'descend;
                }
                visit.lowest = visit.lowest.min(rank[to as usize]);
            }
            let Visit { vertex, lowest, .. } = *visit;
            path.pop();
            finished.push(vertex);
            if lowest == rank[vertex as usize] {
                // Nothing leads back above `vertex`: it and its unplaced descendants are a component.
                let is_member = |other: &&Vertex| rank[**other as usize] >= lowest;
                let size: usize = finished.iter().rev().take_while(is_member).count();
                for member in finished.drain(finished.len() - size..) {
                    rank[member as usize] = PLACED;
                    vertices.push(member);
                }
                sizes.push(size as u32);
            } else if let Some(parent) = path.last_mut() {
                parent.lowest = parent.lowest.min(lowest);
            }
        }
        return Components { vertices, sizes };
    }
}

/// The backward pass. It keeps nothing if the forward pass did not reach the goal.
pub fn leading_to(graph: &Graph<Vertex>, goal: Vertex, reached: &Components) -> Components {
    let mut leads_to_goal: Vec<bool> = vec![false; graph.vertex_count()];
    let mut vertices: Vec<Vertex> = Vec::with_capacity(reached.vertices.len());
    let mut sizes: Vec<u32> = Vec::new();

    let mut rest: &[Vertex] = &reached.vertices;
    for &size in &reached.sizes {
        let members: &[Vertex];
        (members, rest) = rest.split_at(size as usize);
        let leads_on = |&to: &Vertex| leads_to_goal[to as usize];
        let has_way_on = |&member: &Vertex| graph.links(member).iter().any(leads_on);
        if members.contains(&goal) || members.iter().any(has_way_on) {
            for &member in members {
                leads_to_goal[member as usize] = true;
            }
            vertices.extend_from_slice(members);
            sizes.push(size);
        }
    }
    Components { vertices, sizes }
}

/// The game's graph on the kept vertices alone. `None` if the goal is not among them.
pub fn renumber(game: &Game, kept: Components) -> Option<Pruned> {
    let Components {
        vertices: mut original,
        sizes: mut component_sizes,
    } = kept;
    original.reverse();
    component_sizes.reverse();

    const DROPPED: Vertex = Vertex::MAX;
    let mut numbers: Vec<Vertex> = vec![DROPPED; game.vertex_count];
    for (new, &old) in (0..).zip(&original) {
        numbers[old as usize] = new;
    }
    let number = |old: Vertex| Some(numbers[old as usize]).filter(|&new| new != DROPPED);
    let renumbered = |edge: &Edge| {
        Some(Edge {
            from: number(edge.from)?,
            to: number(edge.to)?,
            weight: edge.weight,
        })
    };
    Some(Pruned {
        goal: number(game.goal())?,
        graph: Graph::new(
            original.len(),
            game.edges.iter().filter_map(renumbered),
            |edge| edge,
        ),
        component_sizes,
        original,
    })
}

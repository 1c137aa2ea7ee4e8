//! A directed graph in adjacency arrays.

use std::ops::Range;

/// Vertices count from 0 here, and from 1 wherever a user sees them.
pub type Vertex = u32;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Edge {
    pub from: Vertex,
    pub to: Vertex,
    pub weight: u32,
}

/// A `Link` is what is kept of each edge: all of it or, to spare the cache, only where it leads.
pub struct Graph<Link> {
    /// The links out of `v` are `links[first[v]..first[v + 1]]`.
    first: Vec<u32>,
    links: Vec<Link>,
}

impl<Link: Copy + Default> Graph<Link> {
    /// Groups the edges by the vertex that they leave, in O(N + M).
    pub fn new(
        vertex_count: usize,
        edges: impl DoubleEndedIterator<Item = Edge> + Clone,
        link: impl Fn(Edge) -> Link,
    ) -> Self {
        let mut first: Vec<u32> = vec![0; vertex_count + 1];
        for edge in edges.clone() {
            first[edge.from as usize] += 1;
        }
        for vertex in 0..vertex_count {
            first[vertex + 1] += first[vertex];
        }
        // Each entry now marks the end of its group, and moves to the start as the group fills.
        let mut links: Vec<Link> = vec![Link::default(); first[vertex_count] as usize];
        for edge in edges.rev() {
            first[edge.from as usize] -= 1;
            links[first[edge.from as usize] as usize] = link(edge);
        }
        Self { first, links }
    }

    pub fn vertex_count(&self) -> usize {
        self.first.len() - 1
    }

    pub fn links(&self, from: Vertex) -> &[Link] {
        self.links_of_all(from..from + 1)
    }

    /// The links out of the first vertex, then those out of the second, and so on.
    pub fn links_of_all(&self, vertices: Range<Vertex>) -> &[Link] {
        let first = |vertex: Vertex| self.first[vertex as usize] as usize;
        &self.links[first(vertices.start)..first(vertices.end)]
    }
}

//! A directed graph in adjacency arrays.

/// Vertices count from 0 here, and from 1 wherever a user sees them.
pub type Vertex = u32;

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Edge {
    pub from: Vertex,
    pub to: Vertex,
    pub coins: u32,
}

/// A `Link` is what is kept of each edge: all of it or, to spare the cache, only its far end.
pub struct Graph<Link> {
    /// The links of `v` are `links[first[v]..first[v + 1]]`.
    first: Vec<u32>,
    links: Vec<Link>,
}

impl<Link: Copy + Default> Graph<Link> {
    /// Files each link under the vertex that it comes with, in O(N + M).
    pub fn new(
        vertex_count: usize,
        pairs: impl DoubleEndedIterator<Item = (Vertex, Link)> + Clone,
    ) -> Self {
        let mut first = vec![0; vertex_count + 1];
        for (vertex, _) in pairs.clone() {
            first[vertex as usize] += 1;
        }
        for vertex in 0..vertex_count {
            first[vertex + 1] += first[vertex];
        }
        // Each entry now marks the end of its group, and moves to the start as the group fills.
        let mut links = vec![Link::default(); first[vertex_count] as usize];
        for (vertex, link) in pairs.rev() {
            first[vertex as usize] -= 1;
            links[first[vertex as usize] as usize] = link;
        }
        Self { first, links }
    }

    pub fn vertex_count(&self) -> usize {
        self.first.len() - 1
    }

    pub fn links(&self, vertex: Vertex) -> &[Link] {
        let vertex = vertex as usize;
        &self.links[self.first[vertex] as usize..self.first[vertex + 1] as usize]
    }

    /// The links of vertex 0, then those of vertex 1, and so on.
    pub fn all_links(&self) -> &[Link] {
        &self.links
    }
}

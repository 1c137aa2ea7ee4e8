//! A directed graph in adjacency arrays.

/// Vertices count from 0 here, and from 1 wherever a user sees them.
pub type Vertex = u32;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Edge {
    pub from: Vertex,
    pub to: Vertex,
    pub weight: u32,
}

/// An edge as seen from the vertex that it leaves.
#[derive(Clone, Copy, Default)]
pub struct Link {
    pub to: Vertex,
    pub weight: u32,
}

pub struct Graph {
    /// The links out of `v` are `links[first[v]..first[v + 1]]`.
    first: Vec<u32>,
    links: Vec<Link>,
}

impl Graph {
    /// Groups the edges by the vertex that they leave, in O(N + M).
    pub fn new(vertex_count: usize, edges: &[Edge]) -> Self {
        let mut first: Vec<u32> = vec![0; vertex_count + 1];
        for edge in edges {
            first[edge.from as usize] += 1;
        }
        for vertex in 0..vertex_count {
            first[vertex + 1] += first[vertex];
        }
        // Each entry now marks the end of its group, and moves to the start as the group fills.
        let mut links: Vec<Link> = vec![Link::default(); edges.len()];
        for &Edge { from, to, weight } in edges.iter().rev() {
            first[from as usize] -= 1;
            links[first[from as usize] as usize] = Link { to, weight };
        }
        Self { first, links }
    }

    pub fn vertex_count(&self) -> usize {
        self.first.len() - 1
    }

    pub fn links(&self, from: Vertex) -> &[Link] {
        let from: usize = from as usize;
        &self.links[self.first[from] as usize..self.first[from + 1] as usize]
    }

    /// The graph on `kept` alone, in which `kept[i]` becomes vertex `i`.
    pub fn restricted_to(&self, kept: &[Vertex]) -> Self {
        const DROPPED: Vertex = Vertex::MAX;
        let mut renamed: Vec<Vertex> = vec![DROPPED; self.vertex_count()];
        for (new, &old) in (0..).zip(kept) {
            renamed[old as usize] = new;
        }
        let mut first: Vec<u32> = Vec::with_capacity(kept.len() + 1);
        let mut links: Vec<Link> = Vec::with_capacity(self.links.len());
        first.push(0);
        for &from in kept {
            for &Link { to, weight } in self.links(from) {
                let to: Vertex = renamed[to as usize];
                if to != DROPPED {
                    links.push(Link { to, weight });
                }
            }
            first.push(links.len() as u32);
        }
        Self { first, links }
    }
}

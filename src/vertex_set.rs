//! A set of vertices that can be gone through in order, quickly however few it holds.

use crate::graph::Vertex;
use std::ops::Range;

pub struct VertexSet {
    /// One bit for each vertex.
    words: Vec<u64>,
    /// One bit for each word that is not zero. A search reads at most 245 of these, at N = 1e6.
    summary: Vec<u64>,
}

impl VertexSet {
    pub fn new(vertex_count: usize) -> Self {
        Self {
            // A range may start just past the last vertex.
            words: vec![0; vertex_count / 64 + 1],
            summary: vec![0; vertex_count / (64 * 64) + 1],
        }
    }

    pub fn insert(&mut self, vertex: Vertex) {
        let word: usize = vertex as usize / 64;
        self.words[word] |= 1 << (vertex % 64);
        self.summary[word / 64] |= 1 << (word % 64);
    }

    pub fn remove(&mut self, vertex: Vertex) {
        let word: usize = vertex as usize / 64;
        self.words[word] &= !(1 << (vertex % 64));
        let emptied: u64 = u64::from(self.words[word] == 0);
        self.summary[word / 64] &= !(emptied << (word % 64));
    }

    pub fn first_in(&self, range: Range<Vertex>) -> Option<Vertex> {
        let in_later_word = || {
            let word: u32 = self.first_word_in(range.start / 64 + 1..range.end.div_ceil(64))?;
            next_in_word(&self.words, word * 64)
        };
        next_in_word(&self.words, range.start)
            .or_else(in_later_word)
            .filter(|&vertex| vertex < range.end)
    }

    /// The first word that is not zero. The search may run a little past the end of `words`.
    fn first_word_in(&self, mut words: Range<u32>) -> Option<u32> {
        while !words.is_empty() {
            if let Some(word) = next_in_word(&self.summary, words.start) {
                return Some(word);
            }
            words.start = (words.start + 1).next_multiple_of(64);
        }
        None
    }
}

/// The first set bit from bit `start` to the end of the word that holds it.
fn next_in_word(words: &[u64], start: u32) -> Option<u32> {
    let rest: u64 = words[start as usize / 64] >> (start % 64);
    (rest != 0).then(|| start + rest.trailing_zeros())
}

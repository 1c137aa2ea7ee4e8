//! A set of vertices that can be gone through in order, quickly however few it holds.

use crate::graph::Vertex;
use std::ops::Range;

pub struct VertexSet {
    /// One bit for each vertex.
    words: Vec<u64>,
    /// One bit for each word: set by an insertion, and cleared when a search finds the word empty.
    /// So a search skips 4,096 absent vertices at a step, and crosses a million in 245.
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
        self.words[vertex as usize / 64] &= !(1 << (vertex % 64));
    }

    #[inline(always)] // Most searches end in the word that they start in.
    pub fn first_in(&mut self, range: Range<Vertex>) -> Option<Vertex> {
        next_in_word(&self.words, range.start)
            .or_else(|| self.first_in_words(range.start / 64 + 1..range.end.div_ceil(64)))
            .filter(|&vertex| vertex < range.end)
    }

    /// The first member in these words. If they have none, it may give one from a later word.
    #[inline(never)]
    fn first_in_words(&mut self, mut words: Range<u32>) -> Option<Vertex> {
        while !words.is_empty() {
            match next_in_word(&self.summary, words.start) {
                None => words.start = (words.start + 1).next_multiple_of(64),
                Some(word) if self.words[word as usize] == 0 => {
                    self.summary[word as usize / 64] &= !(1 << (word % 64));
                }
                Some(word) => return next_in_word(&self.words, word * 64),
            }
        }
        None
    }
}

/// The first set bit from bit `start` to the end of the word that holds it.
fn next_in_word(words: &[u64], start: u32) -> Option<u32> {
    let rest: u64 = words[start as usize / 64] >> (start % 64);
    (rest != 0).then(|| start + rest.trailing_zeros())
}

//! A set of small numbers that can be gone through up or down, skipping 64 absent ones at a step.

use std::ops::Range;

pub struct BitSet {
    words: Vec<u64>,
}

impl BitSet {
    /// An empty set for the numbers below `limit`.
    pub fn new(limit: usize) -> Self {
        Self {
            // A search may look at the word of `limit` itself.
            words: vec![0; limit / 64 + 1],
        }
    }

    pub fn insert(&mut self, number: u32) {
        self.words[number as usize / 64] |= 1 << (number % 64);
    }

    pub fn remove(&mut self, number: u32) {
        self.words[number as usize / 64] &= !(1 << (number % 64));
    }

    pub fn first_in(&self, range: &Range<u32>) -> Option<u32> {
        let mut index: u32 = range.start / 64;
        let mut word: u64 = self.words[index as usize] & (u64::MAX << (range.start % 64));
        while word == 0 && index < range.end / 64 {
            index += 1;
            word = self.words[index as usize];
        }
        // An empty word has 64 trailing zeros, which points past the range.
        Some(index * 64 + word.trailing_zeros()).filter(|&number| number < range.end)
    }

    pub fn last_in(&self, range: &Range<u32>) -> Option<u32> {
        let mut index: u32 = range.end / 64;
        let mut word: u64 = self.words[index as usize] & !(u64::MAX << (range.end % 64));
        while word == 0 && index > range.start / 64 {
            index -= 1;
            word = self.words[index as usize];
        }
        Some(index * 64 + word.checked_ilog2()?).filter(|&number| number >= range.start)
    }
}

//! The blocks of vertices that Bellman-Ford has yet to scan.
//!
//! A block's rise is the most by which one of its vertices has improved at a stroke, since the block
//! was last done. A block is due if its rise is above the bar. With a smaller rise, it waits.

use std::ops::Range;

pub type Block = u32;

pub struct Agenda {
    rises: Vec<i64>,
    bar: i64,
    /// One bit for each block, so that a search skips 64 that are not due at a step.
    due: Vec<u64>,
}

impl Agenda {
    /// No block has risen yet.
    pub fn new(block_count: usize) -> Self {
        Self {
            rises: vec![0; block_count],
            bar: 0,
            // A search may look at the word of `block_count` itself.
            due: vec![0; block_count / 64 + 1],
        }
    }

    pub fn note_rise(&mut self, block: Block, rise: i64) {
        self.rises[block as usize] = self.rises[block as usize].max(rise);
        self.due[block as usize / 64] |= u64::from(rise > self.bar) << (block % 64);
    }

    pub fn note_done(&mut self, block: Block) {
        self.rises[block as usize] = 0;
        self.due[block as usize / 64] &= !(1 << (block % 64));
    }

    /// 0 if all of these blocks are done.
    pub fn greatest_rise(&self, blocks: &Range<Block>) -> i64 {
        let rises: &[i64] = &self.rises[blocks.start as usize..blocks.end as usize];
        rises.iter().copied().max().unwrap_or(0)
    }

    /// Also decides afresh which of these blocks are due.
    pub fn set_bar(&mut self, bar: i64, blocks: &Range<Block>) {
        self.bar = bar;
        for block in blocks.clone() {
            let rise: i64 = self.rises[block as usize];
            self.note_done(block);
            self.note_rise(block, rise);
        }
    }

    pub fn first_due(&self, blocks: &Range<Block>) -> Option<Block> {
        let mut index: u32 = blocks.start / 64;
        let mut word: u64 = self.due[index as usize] & (u64::MAX << (blocks.start % 64));
        while word == 0 && index < blocks.end / 64 {
            index += 1;
            word = self.due[index as usize];
        }
        // An empty word has 64 trailing zeros, which points past the range.
        Some(index * 64 + word.trailing_zeros()).filter(|&block| block < blocks.end)
    }
}

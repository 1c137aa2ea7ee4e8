//! The tokens that proconio finds in a text, as numbers.
//!
//! The inlining attributes here and in `input` give a build that measures well. That is partly the
//! luck of alignment: where the loop in `read_piece` lands can move a run's time by a tenth.

use proconio::source::{Source, once::OnceSource};
use std::iter;

/// proconio copies what it is given. Giving it this much at a time keeps that copy in the cache.
const PIECE_BYTES: usize = 4 * 1024;

/// One item for each token: `None` if it is not a whole number that fits in 32 bits.
pub fn of(text: &str) -> impl Iterator<Item = Option<u32>> {
    pieces(text.as_bytes()).flat_map(read_piece)
}

/// Each cut is at an ASCII space, so a piece is whole tokens of valid UTF-8, and `OnceSource::new`
/// has nothing to panic about.
fn pieces(mut rest: &[u8]) -> impl Iterator<Item = &[u8]> {
    iter::from_fn(move || {
        let end: usize = (PIECE_BYTES..rest.len())
            .find(|&index| rest[index].is_ascii_whitespace())
            .unwrap_or(rest.len());
        rest.split_off(..end).filter(|piece| !piece.is_empty())
    })
}

#[inline(never)]
fn read_piece(piece: &[u8]) -> Vec<Option<u32>> {
    let mut source: OnceSource<&[u8]> = OnceSource::new(piece);
    let mut numbers: Vec<Option<u32>> = Vec::with_capacity(PIECE_BYTES / 2 + 1);
    while let Some(token) = source.next_token() {
        numbers.push(short_number(token.as_bytes()).or_else(|| any_number(token)));
    }
    numbers
}

#[cold]
#[inline(never)]
fn any_number(token: &str) -> Option<u32> {
    token.parse().ok()
}

/// The value of one to eight digits, worked out on all of them at once. A loop over the digits is
/// slower, as the processor cannot guess where it ends.
fn short_number(token: &[u8]) -> Option<u32> {
    const EACH_BYTE: u64 = u64::from_le_bytes([1; 8]);
    // The first digit goes in the lowest byte, with leading zeros to make eight.
    let digits: u64 = (packed(token)? ^ (0x30 * EACH_BYTE)) << (8 * (8 - token.len()));
    // A byte is above 9 if it has a high bit set, as it is or with 6 added.
    if (digits | digits.wrapping_add(6 * EACH_BYTE)) & (0xF0 * EACH_BYTE) != 0 {
        return None;
    }
    let twos: u64 = (digits * 10 + (digits >> 8)) & 0x00FF_00FF_00FF_00FF;
    let fours: u64 = (twos * 100 + (twos >> 16)) & 0x0000_FFFF_0000_FFFF;
    Some((fours * 10_000 + (fours >> 32)) as u32)
}

/// One to eight bytes as a little-endian word, put together from parts that may overlap.
fn packed(bytes: &[u8]) -> Option<u64> {
    let one = |at: usize| u64::from(bytes[at]) << (8 * at);
    let four = |part: &[u8; 4]| u64::from(u32::from_le_bytes(*part));
    match bytes.len() {
        length @ 1..4 => Some(one(0) | one(length / 2) | one(length - 1)),
        length @ 4..=8 => {
            Some(four(bytes.first_chunk()?) | four(bytes.last_chunk()?) << (8 * (length - 4)))
        }
        _ => None,
    }
}

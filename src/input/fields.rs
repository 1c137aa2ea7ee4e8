//! Teaches proconio to read a game: `N M P`, then M times `A B C`, each within its limits.
//! Any spaces or line breaks may part the numbers, and each may have a leading `+` or zeros.

use super::fault::{Cause, Fault};
use crate::game::Game;
use crate::graph::Edge;
use proconio::source::{Readable, Source};
use std::io::BufRead;
use std::ops::RangeInclusive;

const MAX_VERTICES: u32 = 1_000_000;
const MAX_EDGES: u32 = 2_000_000;
const MAX_COINS: u32 = 4_000_000_000;

impl Readable for Game {
    /// proconio's own readers panic on bad input. This one returns the fault.
    type Output = Result<Game, Fault>;

    fn read<R: BufRead, S: Source<R>>(source: &mut S) -> Self::Output {
        let mut index = 0;
        let mut number = |allowed: RangeInclusive<u32>| {
            let cause = match source.next_token().map(str::parse) {
                Some(Ok(value)) if allowed.contains(&value) => {
                    index += 1;
                    return Ok(value);
                }
                Some(_) => Cause::NotIn(allowed),
                None => Cause::Missing,
            };
            Err(Fault { index, cause })
        };
        let vertex_count = number(1..=MAX_VERTICES)?;
        let edge_count = number(0..=MAX_EDGES)?;
        let toll = number(0..=MAX_COINS)?;
        let mut edges = Vec::with_capacity(edge_count as usize);
        for _ in 0..edge_count {
            edges.push(Edge {
                from: number(1..=vertex_count)? - 1,
                to: number(1..=vertex_count)? - 1,
                coins: number(0..=MAX_COINS)?,
            });
        }
        if !source.is_empty() {
            let cause = Cause::Surplus;
            return Err(Fault { index, cause });
        }
        Ok(Game {
            vertex_count: vertex_count as usize,
            toll,
            edges,
        })
    }
}

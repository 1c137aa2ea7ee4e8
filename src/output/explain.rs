//! The walks that bear an answer out, as text.

use crate::game::{Game, START};
use crate::graph::{Edge, Vertex};
use crate::plural::counted;
use crate::solution::Walks;
use std::fmt::{self, Display, Formatter};
use std::io::{self, Write};

pub fn write(out: &mut dyn Write, game: &Game, walks: &Walks) -> io::Result<()> {
    match walks {
        Walks::Route(route) => {
            writeln!(out, "route: {}", Arrows(START, route))?;
            let (collected, toll) = totals(game, route);
            let coins = counted(collected, "coin");
            let minutes = counted(route.len() as u64, "minute");
            if collected >= toll {
                writeln!(out, "{coins} collected, {toll} paid for {minutes}")
            } else {
                let so = "so the score is clamped at 0";
                writeln!(out, "{coins} collected, {toll} due for {minutes}, {so}")
            }
        }
        Walks::Detour {
            approach,
            cycle,
            exit,
        } => {
            let entry = cycle[0].from;
            writeln!(out, "approach: {}", Arrows(START, approach))?;
            writeln!(out, "cycle: {}", Arrows(entry, cycle))?;
            writeln!(out, "exit: {}", Arrows(entry, exit))?;
            let (collected, toll) = totals(game, cycle);
            writeln!(out, "each lap gains {}", counted(collected - toll, "coin"))
        }
    }
}

/// A walk from its first vertex on, as in `1 -[20]-> 2 -[30]-> 3`.
pub struct Arrows<'a>(pub Vertex, pub &'a [Edge]);

impl Display for Arrows<'_> {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        let Self(first, edges) = *self;
        write!(out, "{}", first + 1)?;
        for edge in edges {
            write!(out, " -[{}]-> {}", edge.coins, edge.to + 1)?;
        }
        Ok(())
    }
}

/// The coins collected on a walk, and the toll for it.
fn totals(game: &Game, edges: &[Edge]) -> (u64, u64) {
    let collected = edges.iter().map(|edge| u64::from(edge.coins)).sum();
    (collected, edges.len() as u64 * u64::from(game.toll))
}

//! Only the walks behind the answer, as a picture that stays small however long they are.

use super::dot;
use crate::game::{Game, START};
use crate::graph::Edge;
use crate::solution::{Solution, Walks};
use std::collections::BTreeSet;
use std::io::{self, Write};

/// How many edges stay in sight at each end of a long route or cycle.
const BOLD_ENDS: usize = 4;
/// The same for an approach or an exit.
const PLAIN_ENDS: usize = 2;
/// Graphviz shrinks a picture that would be larger than this, in inches of 72 pt.
const MOST_INCHES: u32 = 34;

pub fn write(out: &mut dyn Write, game: &Game, solution: &Solution) -> io::Result<()> {
    let (bold, plain) = match &solution.walks {
        Walks::Route(route) => (route, vec![]),
        Walks::Detour {
            approach,
            cycle,
            exit,
        } => (cycle, vec![approach, exit]),
    };
    let mut arrows = fold(bold, BOLD_ENDS);
    let bold_count = arrows.len();
    for arrow in plain.into_iter().flat_map(|walk| fold(walk, PLAIN_ENDS)) {
        // The exit may share edges with the cycle or the approach.
        if !arrows.contains(&arrow) {
            arrows.push(arrow);
        }
    }
    // Every vertex but the start is entered by some arrow.
    let heads = arrows.iter().map(|arrow| arrow[arrow.len() - 1].to);
    let vertices: BTreeSet<_> = heads.chain([START]).collect();

    dot::begin(out, game, solution)?;
    writeln!(out, "  size=\"{MOST_INCHES},{MOST_INCHES}\";")?;
    for vertex in vertices {
        dot::vertex(out, game, vertex, "")?;
    }
    let pen = dot::thick_pen(&solution.walks);
    for (index, arrow) in arrows.iter().enumerate() {
        let gain = game.total_gain(arrow);
        let label = match arrow.len() {
            1 => format!("{gain:+}"),
            count => format!("{gain:+}\\n{count} edges"),
        };
        let style = match (index < bold_count, arrow.len()) {
            (true, 1) => format!(", style=bold{pen}"),
            (true, _) => format!(", style=\"bold,dotted\"{pen}"),
            (false, 1) => String::new(),
            (false, _) => ", style=dotted".to_owned(),
        };
        let (from, to) = (arrow[0].from, arrow[arrow.len() - 1].to);
        dot::edge(out, from, to, &label, &style)?;
    }
    dot::end(out)
}

/// Cuts a walk into the stretches that each become one arrow: single edges at its ends, and the
/// whole middle between them.
fn fold(walk: &[Edge], ends: usize) -> Vec<&[Edge]> {
    if walk.len() <= 2 * ends {
        return walk.chunks(1).collect();
    }
    let (head, rest) = walk.split_at(ends);
    let (middle, tail) = rest.split_at(rest.len() - ends);
    head.chunks(1)
        .chain([middle])
        .chain(tail.chunks(1))
        .collect()
}

//! Only the walks behind the answer, as a picture that stays small however long they are.
//!
//! The exit may run along the cycle or the approach. It is not drawn again there, as two foldings of
//! one stretch would look like a fork.

use super::dot;
use crate::game::{Game, START};
use crate::graph::{Edge, Vertex};
use crate::solution::{Solution, Walks};
use std::collections::{BTreeSet, HashSet};
use std::io::{self, Write};

/// How many edges stay in sight at each end of a long route or cycle.
const BOLD_ENDS: usize = 4;
/// The same for an approach or an exit.
const PLAIN_ENDS: usize = 2;
/// Graphviz shrinks a picture that would be larger than this, in inches of 72 pt.
const MOST_INCHES: u32 = 34;

pub fn write(out: &mut dyn Write, game: &Game, solution: &Solution) -> io::Result<()> {
    let (bold, plain) = match &solution.walks {
        Walks::Route(route) => (fold(route, BOLD_ENDS, &[]), vec![]),
        Walks::Detour {
            approach,
            cycle,
            exit,
        } => {
            let [first, between, last] = apart_from(approach, past(cycle, exit));
            let ends = [first, between, last].into_iter().filter_map(ends_of);
            let joints = Vec::from_iter(ends.flatten().chain([game.goal()]));
            let mut plain = [approach, first, last]
                .map(|walk| fold(walk, PLAIN_ENDS, &joints))
                .concat();
            plain.extend(Some(between).filter(|walk| !walk.is_empty()));
            (fold(cycle, BOLD_ENDS, &joints), plain)
        }
    };
    let bold_count = bold.len();
    let arrows = [bold, plain].concat();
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

/// The exit from the vertex at which it last leaves the cycle. Nothing, if the goal is on the cycle.
fn past<'a>(cycle: &[Edge], exit: &'a [Edge]) -> &'a [Edge] {
    let members: HashSet<_> = cycle.iter().map(|edge| edge.to).collect();
    let last_arrival = exit.iter().rposition(|edge| members.contains(&edge.to));
    &exit[last_arrival.map_or(0, |index| index + 1)..]
}

/// The exit until it first runs along the approach, from there until it last does, and the rest. It
/// may weave in and out any number of times in between, so that part is to be one arrow.
fn apart_from<'a>(approach: &[Edge], exit: &'a [Edge]) -> [&'a [Edge]; 3] {
    let steps: HashSet<_> = approach.iter().map(|edge| (edge.from, edge.to)).collect();
    let is_shared = |edge: &&Edge| steps.contains(&(edge.from, edge.to));
    let is_own = |edge: &&Edge| !is_shared(edge);
    let (first, rest) = exit.split_at(exit.iter().take_while(is_own).count());
    let (rest, last) = rest.split_at(rest.len() - rest.iter().rev().take_while(is_own).count());
    let rest = &rest[rest.iter().take_while(is_shared).count()..];
    let between = &rest[..rest.len() - rest.iter().rev().take_while(is_shared).count()];
    [first, between, last]
}

fn ends_of(walk: &[Edge]) -> Option<[Vertex; 2]> {
    Some([walk.first()?.from, walk.last()?.to])
}

/// Cuts a walk into the stretches that each become one arrow: single edges at its ends, and the
/// middle between them, which is cut only at the joints, to keep those in sight.
fn fold<'a>(walk: &'a [Edge], ends: usize, joints: &[Vertex]) -> Vec<&'a [Edge]> {
    if walk.len() <= 2 * ends {
        return walk.chunks(1).collect();
    }
    let (head, rest) = walk.split_at(ends);
    let (middle, tail) = rest.split_at(rest.len() - ends);
    head.chunks(1)
        .chain(middle.split_inclusive(|edge| joints.contains(&edge.to)))
        .chain(tail.chunks(1))
        .collect()
}

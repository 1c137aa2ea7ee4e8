//! The whole game as a picture, with the route or cycle bold and what was pruned grey.

use super::{Report, dot, walks};
use crate::bellman_ford::Outcome;
use crate::prune::Place;
use std::io::{self, Write};

const PRUNED: &str = ", style=dashed, color=grey60, fontcolor=grey50";

pub fn write(out: &mut dyn Write, report: &Report) -> io::Result<()> {
    let (game, pruned) = (&report.game, &report.pruned);
    let is_kept = |vertex| pruned.place(vertex) == Place::Kept;
    // The walk leaves each vertex at most once.
    let (Outcome::Finite { route: walk, .. } | Outcome::Unbounded { cycle: walk }) =
        &report.outcome;
    let mut step_from = vec![None; game.vertex_count];
    for edge in walks::in_game(walk, pruned) {
        step_from[edge.from as usize] = Some(edge);
    }
    let bold = format!(", style=bold{}", dot::thick_pen(&report.outcome));

    dot::begin(out, report)?;
    for vertex in 0..=game.goal() {
        let style = if is_kept(vertex) { "" } else { PRUNED };
        dot::vertex(out, game, vertex, style)?;
    }
    for edge in &game.edges {
        // Taking the step out means that only one of several identical edges is bold.
        let style = match step_from[edge.from as usize].take_if(|step| step == edge) {
            Some(_) => &bold,
            None if is_kept(edge.from) && is_kept(edge.to) => "",
            None => PRUNED,
        };
        let label = format!("{:+}", game.gain(edge.weight));
        dot::edge(out, edge.from, edge.to, &label, style)?;
    }
    dot::end(out)
}

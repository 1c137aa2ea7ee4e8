//! The whole game as a picture, with the route or cycle bold and what was pruned grey.

use super::dot;
use crate::game::Game;
use crate::graph::Vertex;
use crate::solution::{Ceiling, Solution, Walks};
use std::io::{self, Write};

const PRUNED: &str = ", style=dashed, color=grey60, fontcolor=grey50";

pub fn write(out: &mut dyn Write, game: &Game, solution: &Solution) -> io::Result<()> {
    let is_kept = |vertex: Vertex| matches!(solution.ceilings[vertex as usize], Ceiling::Number(_));
    // The walk leaves each vertex at most once.
    let (Walks::Route(walk) | Walks::Detour { cycle: walk, .. }) = &solution.walks;
    let mut step_from = vec![None; game.vertex_count];
    for edge in walk {
        step_from[edge.from as usize] = Some(edge);
    }
    let bold = format!(", style=bold{}", dot::thick_pen(&solution.walks));

    dot::begin(out, game, solution)?;
    for vertex in 0..=game.goal() {
        let style = if is_kept(vertex) { "" } else { PRUNED };
        dot::vertex(out, game, vertex, style)?;
    }
    for edge in &game.edges {
        // Taking the step out means that only one of several identical edges is bold.
        let style = match step_from[edge.from as usize].take_if(|step| *step == edge) {
            Some(_) => &bold,
            None if is_kept(edge.from) && is_kept(edge.to) => "",
            None => PRUNED,
        };
        let label = format!("{:+}", game.gain(edge.coins));
        dot::edge(out, edge.from, edge.to, &label, style)?;
    }
    dot::end(out)
}

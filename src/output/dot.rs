//! The game and its answer as a Graphviz picture.

use super::Report;
use crate::bellman_ford::Outcome;
use crate::game::START;
use std::io::{self, Write};

const PRUNED: &str = ", style=dashed, color=grey60, fontcolor=grey50";
const ROUTE: &str = ", style=bold, penwidth=2.5, color=blue3, fontcolor=blue3";
const CYCLE: &str = ", style=bold, penwidth=2.5, color=red3, fontcolor=red3";

pub fn write(out: &mut dyn Write, report: &Report) -> io::Result<()> {
    let Report {
        game,
        pruned,
        outcome,
        answer,
    } = report;
    let (walk, bold, remark) = match outcome {
        Outcome::Finite { best, route } if *best < 0 => {
            (route, ROUTE, format!(" (clamped from {best})"))
        }
        Outcome::Finite { route, .. } => (route, ROUTE, String::new()),
        Outcome::Unbounded { cycle } => (cycle, CYCLE, " (no upper bound)".to_owned()),
    };
    let mut kept = vec![false; game.vertex_count];
    for &vertex in &pruned.original {
        kept[vertex as usize] = true;
    }
    // The walk leaves each vertex at most once.
    let mut step_from = vec![None; game.vertex_count];
    for edge in super::walks::in_game(walk, pruned) {
        step_from[edge.from as usize] = Some(edge);
    }

    writeln!(out, "digraph coins_respawn {{")?;
    writeln!(out, "  label=\"answer: {answer}{remark}\";")?;
    writeln!(out, "  rankdir=LR;")?;
    writeln!(out, "  node [shape=circle];")?;
    for vertex in 0..=game.goal() {
        let (role, shape) = match (vertex == START, vertex == game.goal()) {
            (true, true) => ("\\nstart, goal", ", shape=doublecircle"),
            (true, false) => ("\\nstart", ""),
            (false, true) => ("\\ngoal", ", shape=doublecircle"),
            (false, false) => ("", ""),
        };
        let style = if kept[vertex as usize] { "" } else { PRUNED };
        let name = vertex + 1;
        writeln!(out, "  {name} [label=\"{name}{role}\"{shape}{style}];")?;
    }
    for edge in &game.edges {
        let (from, to) = (edge.from as usize, edge.to as usize);
        // Taking the step out means that only one of several identical edges is bold.
        let style = match step_from[from].take_if(|step| step == edge) {
            Some(_) => bold,
            None if kept[from] && kept[to] => "",
            None => PRUNED,
        };
        let gain = game.gain(edge.weight);
        writeln!(
            out,
            "  {} -> {} [label=\"{gain:+}\"{style}];",
            from + 1,
            to + 1
        )?;
    }
    writeln!(out, "}}")
}

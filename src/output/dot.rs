//! What both pictures share, in Graphviz's language.

use crate::game::{Game, START};
use crate::graph::Vertex;
use crate::solution::{Solution, Walks};
use std::io::{self, Write};

/// Opens the graph, with the answer as its caption.
pub fn begin(out: &mut dyn Write, game: &Game, solution: &Solution) -> io::Result<()> {
    let remark = match &solution.walks {
        Walks::Route(route) => match game.total_gain(route) {
            gain @ ..0 => format!(" (clamped from {gain})"),
            _ => String::new(),
        },
        Walks::Detour { .. } => " (no upper bound)".to_owned(),
    };
    writeln!(out, "digraph coins_respawn {{")?;
    writeln!(out, "  label=\"answer: {}{remark}\";", solution.answer)?;
    writeln!(out, "  rankdir=LR;")?;
    writeln!(out, "  node [shape=circle];")
}

pub fn end(out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "}}")
}

/// The pen for the route or the cycle.
pub fn thick_pen(walks: &Walks) -> &'static str {
    match walks {
        Walks::Route(_) => ", penwidth=2.5, color=blue3, fontcolor=blue3",
        Walks::Detour { .. } => ", penwidth=2.5, color=red3, fontcolor=red3",
    }
}

/// Here and for an edge, `style` is any further attributes, each after a comma.
pub fn vertex(out: &mut dyn Write, game: &Game, vertex: Vertex, style: &str) -> io::Result<()> {
    let (role, shape) = match (vertex == START, vertex == game.goal()) {
        (true, true) => ("\\nstart, goal", ", shape=doublecircle"),
        (true, false) => ("\\nstart", ""),
        (false, true) => ("\\ngoal", ", shape=doublecircle"),
        (false, false) => ("", ""),
    };
    let name = vertex + 1;
    writeln!(out, "  {name} [label=\"{name}{role}\"{shape}{style}];")
}

pub fn edge(
    out: &mut dyn Write,
    from: Vertex,
    to: Vertex,
    label: &str,
    style: &str,
) -> io::Result<()> {
    let (from, to) = (from + 1, to + 1);
    writeln!(out, "  {from} -> {to} [label=\"{label}\"{style}];")
}

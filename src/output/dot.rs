//! What both pictures share, in Graphviz's language.

use super::Report;
use crate::bellman_ford::Outcome;
use crate::game::{Game, START};
use crate::graph::Vertex;
use std::io::{self, Write};

/// Opens the graph, with the answer as its caption.
pub fn begin(out: &mut dyn Write, report: &Report) -> io::Result<()> {
    let remark = match report.outcome {
        Outcome::Finite { best, .. } if best < 0 => format!(" (clamped from {best})"),
        Outcome::Finite { .. } => String::new(),
        Outcome::Unbounded { .. } => " (no upper bound)".to_owned(),
    };
    writeln!(out, "digraph coins_respawn {{")?;
    writeln!(out, "  label=\"answer: {}{remark}\";", report.answer)?;
    writeln!(out, "  rankdir=LR;")?;
    writeln!(out, "  node [shape=circle];")
}

pub fn end(out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "}}")
}

/// The pen for the route or the cycle.
pub fn thick_pen(outcome: &Outcome) -> &'static str {
    match outcome {
        Outcome::Finite { .. } => ", penwidth=2.5, color=blue3, fontcolor=blue3",
        Outcome::Unbounded { .. } => ", penwidth=2.5, color=red3, fontcolor=red3",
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

//! The walks that bear an answer out, as text.

use crate::bellman_ford::Outcome;
use crate::game::{Game, START};
use crate::graph::{Edge, Graph, Vertex};
use crate::phrase::counted;
use crate::prune::Pruned;
use std::collections::VecDeque;
use std::io::{self, Write};
use std::iter;

pub fn write(
    out: &mut dyn Write,
    game: &Game,
    pruned: &Pruned,
    outcome: &Outcome,
) -> io::Result<()> {
    match outcome {
        Outcome::Finite { route, .. } => write_route(out, game, &route.edges(pruned)),
        Outcome::Unbounded { cycle } => write_cycle(out, game, &cycle.edges(pruned)),
    }
}

fn write_route(out: &mut dyn Write, game: &Game, route: &[Edge]) -> io::Result<()> {
    write_walk(out, "route", START, route)?;
    let (collected, toll): (u64, u64) = totals(game, route);
    let coins: String = counted(collected, "coin");
    let minutes: String = counted(route.len() as u64, "minute");
    if collected >= toll {
        writeln!(out, "{coins} collected, {toll} paid for {minutes}")
    } else {
        writeln!(
            out,
            "{coins} collected, {toll} due for {minutes}, so the score is clamped at 0"
        )
    }
}

fn write_cycle(out: &mut dyn Write, game: &Game, cycle: &[Edge]) -> io::Result<()> {
    // Pruning kept the cycle, so the start reaches it and it reaches the goal.
    let entry: Vertex = cycle[0].from;
    let graph: Graph<Edge> = game.graph(|edge| edge);
    write_walk(out, "approach", START, &fewest_edges(&graph, START, entry))?;
    write_walk(out, "cycle", entry, cycle)?;
    write_walk(
        out,
        "exit",
        entry,
        &fewest_edges(&graph, entry, game.goal()),
    )?;
    let (collected, toll): (u64, u64) = totals(game, cycle);
    writeln!(out, "each lap gains {}", counted(collected - toll, "coin"))
}

fn write_walk(out: &mut dyn Write, label: &str, first: Vertex, edges: &[Edge]) -> io::Result<()> {
    write!(out, "{label}: {}", first + 1)?;
    for edge in edges {
        write!(out, " -[{}]-> {}", edge.weight, edge.to + 1)?;
    }
    writeln!(out)
}

/// The coins collected on a walk, and the toll for it.
fn totals(game: &Game, edges: &[Edge]) -> (u64, u64) {
    let collected: u64 = edges.iter().map(|edge| u64::from(edge.weight)).sum();
    (collected, edges.len() as u64 * u64::from(game.toll))
}

/// A shortest walk to a vertex that `first` can reach, by breadth-first search.
fn fewest_edges(graph: &Graph<Edge>, first: Vertex, last: Vertex) -> Vec<Edge> {
    let mut arrival: Vec<Option<Edge>> = vec![None; graph.vertex_count()];
    let mut queue: VecDeque<Vertex> = VecDeque::from([first]);
    while let Some(from) = queue.pop_front().filter(|&from| from != last) {
        for &edge in graph.links(from) {
            if edge.to != first && arrival[edge.to as usize].is_none() {
                arrival[edge.to as usize] = Some(edge);
                queue.push_back(edge.to);
            }
        }
    }
    let step_back = |edge: &Edge| arrival[edge.from as usize];
    let mut walk: Vec<Edge> = iter::successors(arrival[last as usize], step_back).collect();
    walk.reverse();
    walk
}

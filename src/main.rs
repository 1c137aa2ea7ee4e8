//! Solves AtCoder ABC137 E, "Coins Respawn".

mod bellman_ford;
mod game;
mod graph;
mod input;
mod lookahead;
mod phrase;
mod prune;

use bellman_ford::Outcome;
use game::{Game, START};
use graph::{Graph, Vertex};
use prune::{Pruned, Reached};
use std::io::{self, Write};
use std::process::ExitCode;

fn run() -> Result<(), String> {
    let game: Game = input::parse(&io::read_to_string(io::stdin()).map_err(|e| e.to_string())?)?;
    let gain = |coins: u32| game.gain(coins);

    let graph: Graph = Graph::new(game.vertex_count, &game.edges);
    let favourites: Vec<Vertex> = lookahead::favourites(&graph, &game.edges, gain);
    let reached: Reached = prune::reachable_from(&graph, START, &favourites);
    let pruned: Pruned = prune::leading_to(&graph, game.goal(), reached).ok_or_else(|| {
        format!(
            "vertex {} cannot be reached from vertex 1",
            game.vertex_count
        )
    })?;

    let answer: i64 = match bellman_ford::solve(&pruned, gain) {
        Outcome::Finite { best, .. } => best.max(0),
        Outcome::Unbounded { .. } => -1,
    };
    writeln!(io::stdout(), "{answer}").map_err(|error| error.to_string())
}

fn main() -> ExitCode {
    run().map_or_else(
        |message| {
            let _ = writeln!(io::stderr(), "error: {message}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}

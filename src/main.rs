//! Solves AtCoder ABC137 E, "Coins Respawn": read, prune, run Bellman-Ford, print.

mod agenda;
mod args;
mod bellman_ford;
mod dot;
mod encoding;
mod explain;
mod game;
mod graph;
mod input;
mod lookahead;
mod numbers;
mod phrase;
mod prune;
mod streams;
mod text;
mod walk;

use args::{Request, View};
use bellman_ford::Outcome;
use game::{Game, START};
use graph::{Graph, Vertex};
use prune::{Components, Pruned};
use std::path::Path;
use std::process::ExitCode;
use text::Text;

fn solve(file: Option<&Path>, view: View) -> Result<(), String> {
    // Parse with proconio.
    let Text { rows, note } = text::normalise(streams::read(file)?)?;
    let game: Game = input::parse(rows, note.as_deref())?;

    // Keep the vertices that 1 can reach and that can reach N.
    let kept: Components = {
        let favourites: Vec<Vertex> = lookahead::favourites(&game);
        let graph: Graph<Vertex> = game.graph(|edge| edge.to);
        let reached: Components = prune::reachable_from(&graph, START, &favourites);
        prune::leading_to(&graph, game.goal(), &reached)
    };
    let pruned: Pruned = prune::renumber(&game, kept)
        .ok_or_else(|| format!("vertex {} cannot be reached from vertex 1", game.goal() + 1))?;

    // Run Bellman-Ford on the gains C - P.
    let outcome: Outcome = bellman_ford::solve(&pruned, |coins| game.gain(coins));
    let answer: i64 = match outcome {
        Outcome::Finite { best, .. } => best.max(0),
        Outcome::Unbounded { .. } => -1,
    };

    if let Some(note) = note {
        streams::tell(&format!("note: {note}"));
    }
    streams::print(|out| match view {
        View::Answer => writeln!(out, "{answer}"),
        View::Explain => {
            writeln!(out, "{answer}")?;
            explain::write(out, &game, &pruned, &outcome)
        }
        View::Dot => dot::write(out, &game, &pruned, &outcome, answer),
    })
}

fn main() -> ExitCode {
    let result: Result<(), String> = match args::parse(std::env::args_os().skip(1)) {
        Ok(Request::Solve { file, view }) => solve(file.as_deref(), view),
        Ok(Request::Print(text)) => streams::print(|out| writeln!(out, "{text}")),
        Err(message) => return fail(&format!("{message}; see --help"), 2),
    };
    result.map_or_else(|message| fail(&message, 1), |()| ExitCode::SUCCESS)
}

fn fail(message: &str, status: u8) -> ExitCode {
    streams::tell(&format!("error: {message}"));
    ExitCode::from(status)
}

//! Solves AtCoder ABC137 E, "Coins Respawn": read, prune, run Bellman-Ford, prove, print.

mod bellman_ford;
mod cli;
mod evidence;
mod game;
mod graph;
mod input;
mod output;
mod plural;
mod proof;
mod prune;
mod solution;

use bellman_ford::Outcome;
use cli::{args, args::Request, streams};
use game::{Game, START};
use input::Text;
use output::View;
use proconio::input;
use solution::Solution;
use std::path::Path;
use std::process::ExitCode;

fn run(file: Option<&Path>, view: View) -> Result<(), String> {
    // Parse with proconio. The block's end frees the text.
    let (game, mut notes) = {
        let text = Text::new(streams::read(file)?)?;
        input! { from text.source(), game: Game }
        text.finish(game)?
    };

    let solution = solve(&game)
        .ok_or_else(|| format!("vertex {} cannot be reached from vertex 1", game.goal() + 1))?;

    // Print the answer, in the view that the flags ask for.
    notes.extend(output::notes(&game, &solution, view, solve));
    for note in notes {
        streams::tell(&format!("note: {note}"));
    }
    streams::print(|out| output::write(out, &game, &solution, view))
}

/// `None` if no walk leads from 1 to N.
fn solve(game: &Game) -> Option<Solution> {
    // Keep the vertices that 1 can reach and that can reach N.
    let forward = prune::reachable(&game.successors(), START);
    let backward = prune::reachable(&game.predecessors(), game.goal());
    let pruned = prune::keep_common(game, forward, backward)?;

    // Run Bellman-Ford on the gains C - P. The answer is the best clamped at 0, or -1.
    let outcome = bellman_ford::solve(&pruned.graph, pruned.goal, |coins| game.gain(coins));
    let answer = match outcome {
        Outcome::Finite { best, .. } => best.max(0),
        Outcome::Unbounded { .. } => -1,
    };

    // Prove it against the whole game.
    let solution = evidence::gather(answer, outcome, pruned);
    proof::check(game, &solution);
    Some(solution)
}

fn main() -> ExitCode {
    let result = match args::parse(std::env::args_os().skip(1)) {
        Ok(Request::Solve { file, view }) => run(file.as_deref(), view),
        Ok(Request::Print(text)) => streams::print(|out| writeln!(out, "{text}")),
        Err(message) => return fail(&format!("{message}; see --help"), 2),
    };
    result.map_or_else(|message| fail(&message, 1), |()| ExitCode::SUCCESS)
}

fn fail(message: &str, status: u8) -> ExitCode {
    streams::tell(&format!("error: {message}"));
    ExitCode::from(status)
}

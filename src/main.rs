//! Solves AtCoder ABC137 E, "Coins Respawn": read, prune, run Bellman-Ford, prove, print.

mod bellman_ford;
mod cli;
mod evidence;
mod game;
mod graph;
mod ignored;
mod input;
mod output;
mod plural;
mod proof;
mod prune;
mod solution;

use bellman_ford::Outcome;
use cli::{args, args::Request, streams};
use game::{Game, START};
use input::Margins;
use output::View;
use proconio::{input, source::once::OnceSource};
use solution::Solution;
use std::path::Path;
use std::process::ExitCode;

fn run(file: Option<&Path>, view: View) -> Result<(), String> {
    let (rows, margins) = input::split(streams::read(file)?)?;
    let (game, solution) = parse(rows, &margins)
        .and_then(|game| solve(&game).map(|solution| (game, solution)))
        .map_err(|refusal| margins.add_title_note(refusal))?;

    // Print the answer, in the view that the flags ask for.
    let ignored = match view {
        View::Explanation => ignored::find(&game, &solution, solve),
        _ => ignored::Cycles::default(),
    };
    for note in margins.notes().chain(output::notes(&game, ignored, view)) {
        streams::tell(&format!("note: {note}"));
    }
    streams::print(|out| output::write(out, &game, &solution, view))
}

/// Parses with proconio. Taking the rows frees them before the search needs the room.
/// They are valid UTF-8, so proconio can panic only for lack of memory.
fn parse(rows: String, margins: &Margins) -> Result<Game, String> {
    input! { from OnceSource::new(rows.as_bytes()), game: Game }
    input::accept(game, &rows, margins)
}

fn solve(game: &Game) -> Result<Solution, String> {
    // Keep the vertices that 1 can reach and that can reach N.
    let forward = prune::reachable(&game.successors(), START);
    let backward = prune::reachable(&game.predecessors(), game.goal());
    let pruned = prune::keep_common(game, forward, backward)
        .ok_or_else(|| format!("vertex {} cannot be reached from vertex 1", game.goal() + 1))?;

    // Run Bellman-Ford on the gains C - P. The answer is the best clamped at 0, or -1.
    let outcome = bellman_ford::solve(&pruned.graph, pruned.goal, |coins| game.gain(coins));
    let answer = match outcome {
        Outcome::Finite { best, .. } => best.max(0),
        Outcome::Unbounded { .. } => -1,
    };

    // Prove it against the whole game.
    let solution = evidence::gather(answer, outcome, pruned);
    proof::check(game, &solution);
    Ok(solution)
}

fn main() -> ExitCode {
    streams::tell_panics();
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

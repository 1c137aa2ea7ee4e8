//! The check's command line.

use crate::random_games::Quota;
use std::ffi::OsString;
use std::time::Duration;

const DEFAULT_LIMIT: Duration = Duration::from_secs(10);
const DEFAULT_QUOTA: Quota = Quota {
    games: 1_000,
    time: Some(Duration::from_secs(10)),
};

pub const HELP: &str = "\
Runs your solution of ABC137 E on the cases in tests/cases, smallest first, and
guesses at its mistakes. If all pass, it tries small random games until one
fails, and shows that one. These are not the judge's tests.

Usage: cargo run --example check -- [-t SECONDS] [-r GAMES] COMMAND [ARGUMENT]...

The command is run from the current directory, with no shell between.

Options, before the command:
  -t SECONDS  Stop and fail a run that takes longer, such as 2 or 0.5. The
              default is 10. After three such stops, no more cases are run
  -r GAMES    Try this many random games, however long they take; 0 runs only
              the cases. The default is 1000, or as many as start within 10 s
  -h, --help  Print this help

Examples:
  cargo run --example check -- ./a.out
  cargo run --example check -- -t 2 python3 main.py

Exit status: 0 if all cases and random games pass, 1 if not, 2 if the check
cannot run.";

/// Also the cure for a script that lacks its run bit, or has CRLF after its `#!`.
pub const HOW_TO_GIVE_A_COMMAND: &str = "Give a program with its path, as in ./a.out, \
    or an interpreter and its script as separate words, as in python3 main.py";

pub enum Request {
    Check(Solution, Quota),
    Help,
}

pub struct Solution {
    /// The program, and then its arguments.
    pub words: Vec<OsString>,
    /// For each run.
    pub limit: Duration,
}

/// `words` leaves out the check's own name. Whatever follows the command is the solution's.
pub fn parse(mut words: impl Iterator<Item = OsString>) -> Result<Request, String> {
    let (mut limit, mut quota) = (DEFAULT_LIMIT, DEFAULT_QUOTA);
    while let Some(word) = words.next() {
        match word.to_str() {
            Some("-h" | "--help") => return Ok(Request::Help),
            Some("-t") => limit = seconds(&words.next().unwrap_or_default().to_string_lossy())?,
            Some("-r") => quota = games(&words.next().unwrap_or_default().to_string_lossy())?,
            _ => {
                let words = [word].into_iter().chain(words).collect();
                return Ok(Request::Check(Solution { words, limit }, quota));
            }
        }
    }
    Err("no command; try: cargo run --example check -- ./a.out".to_owned())
}

fn seconds(word: &str) -> Result<Duration, String> {
    let time = word.parse().map(Duration::try_from_secs_f64);
    match time {
        Ok(Ok(limit)) if !limit.is_zero() => Ok(limit),
        _ => Err(format!(
            "-t takes a time in seconds above 0, such as 2 or 0.5, but got {word:?}"
        )),
    }
}

fn games(word: &str) -> Result<Quota, String> {
    match word.parse() {
        Ok(games) => Ok(Quota { games, time: None }),
        Err(_) => Err(format!(
            "-r takes a count of random games, such as 5000 or 0, but got {word:?}"
        )),
    }
}

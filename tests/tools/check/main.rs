//! Runs a user's solution on every case in `tests/cases`, and names its likely mistakes. If it passes them
//! all, tries it on random games.

#[path = "../answer.rs"]
mod answer;
mod arguments;
#[path = "../attempt.rs"]
mod attempt;
#[path = "../cases.rs"]
mod cases;
#[path = "../deadline.rs"]
mod deadline;
mod excerpt;
mod fingerprint;
mod game_file;
mod hint;
#[path = "../keeper.rs"]
mod keeper;
mod mistakes;
mod naming;
mod paste;
#[expect(dead_code, reason = "the check needs only the edge sweep")]
#[path = "../peers.rs"]
mod peers;
#[path = "../../../src/plural.rs"]
mod plural;
#[path = "../random.rs"]
mod random;
mod random_games;
mod report;
mod stress;
mod trial;
mod verdict;

use arguments::{Request, Solution};
use random_games::Quota;
use report::Report;
use std::env;
use std::error::Error;
use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;
use trial::{Case, Trial, case_name};
use verdict::Verdict;

/// After so many runs have been stopped for time, the larger cases are not run.
const MOST_STOPS: usize = 3;

fn main() -> ExitCode {
    run().unwrap_or_else(|error| {
        let _ = writeln!(io::stderr(), "error: {error}");
        ExitCode::from(2)
    })
}

fn run() -> Result<ExitCode, Box<dyn Error>> {
    match arguments::parse(env::args_os().skip(1))? {
        Request::Check(solution, quota) => check(&solution, quota),
        Request::Help => {
            writeln!(io::stdout(), "{}", arguments::HELP)?;
            Ok(ExitCode::SUCCESS)
        }
    }
}

fn check(solution: &Solution, quota: Quota) -> Result<ExitCode, Box<dyn Error>> {
    let fingerprints = fingerprint::parse(fingerprint::STORED)?;
    let project = env::var_os("CARGO_MANIFEST_DIR");
    let project = PathBuf::from(project.unwrap_or(env!("CARGO_MANIFEST_DIR").into()));
    let mut inputs = Vec::from_iter(cases::list(&project.join("tests").join("cases"))?);
    inputs.sort_by_cached_key(|input| input.metadata().map_or(0, |file| file.len()));

    // Run the cases, smallest first, and tell of each failure at once.
    let mut report = Report::new(io::stdout());
    let (mut trials, mut not_run) = (Vec::new(), Vec::new());
    for input in &inputs {
        match Case::open(input) {
            Err(cause) => report.unusable(input, &cause)?,
            Ok(_) if is_hopeless(&trials) => not_run.push((case_name(input), Verdict::Stopped)),
            Ok(case) => {
                if let Some(warning) = &case.warning {
                    report::warn(input, warning);
                }
                let trial = case.run(solution)?;
                report.trial(&trial)?;
                trials.push(trial);
            }
        }
    }

    // Sum up, guess at the mistakes, and end with what to try next.
    let failed = Vec::from_iter(trials.iter().filter(|trial| !trial.passed()));
    let passed = trials.len() - failed.len();
    report.totals(passed, inputs.len(), &trials)?;
    if !not_run.is_empty() {
        report.gave_up(MOST_STOPS, not_run.len() as u64)?;
    }
    let verdict = |trial: &Trial| (trial.name(), trial.verdict.clone());
    let verdicts = trials.iter().map(verdict).chain(not_run);
    let shipped = naming::shipped(&fingerprints, verdicts.collect());
    let leads = naming::leads(&fingerprints, &shipped);
    report.mistakes(&shipped, &leads, &failed)?;
    report.hint(hint::doubt(&shipped, &leads, &failed))?;
    report.hint(hint::choose(&shipped, &leads, &trials).as_deref())?;
    if let Some(smallest) = failed.first() {
        let is_shipped = shipped.contains_key(&smallest.name());
        report.next_step(smallest, is_shipped, solution, &project)?;
    }

    // The cases catch only the mistakes that are known, so look for others.
    let mut all_pass = passed == inputs.len();
    if all_pass && quota.games > 0 {
        all_pass = stress::run(solution, quota, &project, &mut report)?;
    }
    Ok(ExitCode::from(u8::from(!all_pass)))
}

fn is_hopeless(trials: &[Trial]) -> bool {
    let stopped = trials.iter().filter(|trial| trial.ran_out_of_time());
    stopped.count() >= MOST_STOPS
}

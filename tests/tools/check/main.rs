//! Runs a user's solution on every case in `tests/cases`, and names its likely mistakes.
//!
//! The suite shortens the time limit with the environment variable `COINS_CHECK_MILLISECONDS`.

#[path = "../attempt.rs"]
mod attempt;
#[path = "../cases.rs"]
mod cases;
#[path = "../deadline.rs"]
mod deadline;
mod mistakes;
mod naming;
#[path = "../../../src/plural.rs"]
mod plural;
mod verdict;

use naming::Verdicts;
use std::collections::BTreeSet;
use std::env;
use std::error::Error;
use std::ffi::OsString;
use std::io::{self, Write};
use std::path::Path;
use std::process::{Command, ExitCode};
use std::time::Duration;
use verdict::Verdict;

const USAGE: &str = "no command; try: cargo run -q --release --example check -- ./a.out";
const LIMIT: Duration = Duration::from_secs(10);

fn main() -> ExitCode {
    let words: Vec<_> = env::args_os().skip(1).collect();
    match check(&words, &mut io::stdout()) {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::FAILURE,
        Err(error) => {
            let _ = writeln!(io::stderr(), "error: {error}");
            ExitCode::from(2)
        }
    }
}

/// Writes the report, and returns whether every case passed.
fn check(words: &[OsString], out: &mut impl Write) -> Result<bool, Box<dyn Error>> {
    let (program, arguments) = words.split_first().ok_or(USAGE)?;
    let project = env::var_os("CARGO_MANIFEST_DIR").unwrap_or(env!("CARGO_MANIFEST_DIR").into());
    let limit = env::var("COINS_CHECK_MILLISECONDS").unwrap_or_default();
    let limit = limit.parse().map_or(LIMIT, Duration::from_millis);

    let inputs = cases::list(&Path::new(&project).join("tests").join("cases"))?;
    let (mut verdicts, mut failed, mut slowest) = (Verdicts::new(), Vec::new(), Duration::ZERO);
    for input in &inputs {
        let verdict = match cases::open(input) {
            Ok((file, answer)) => {
                let mut command = Command::new(program);
                command.args(arguments);
                let attempt = attempt::run(command, file, limit)
                    .map_err(|error| format!("cannot start {program:?}: {error}"))?;
                slowest = slowest.max(attempt.took);
                Verdict::of(attempt, answer)
            }
            Err(cause) => Verdict::Unknown(cause),
        };
        let case = input.file_stem().unwrap_or_default().to_string_lossy();
        if let Some(cause) = verdict.failure() {
            writeln!(out, "{case}: {cause}")?;
            failed.push(input);
        }
        verdicts.insert(case.into(), verdict);
    }
    let (total, seconds) = (inputs.len(), slowest.as_secs_f64());
    let passed = total - failed.len();
    write!(out, "{passed} of {total} cases pass. ")?;
    writeln!(out, "The slowest took {seconds:.2} s; AtCoder allows 2 s.")?;
    name_mistakes(&verdicts, failed.len(), out)?;

    let sized = failed
        .iter()
        .filter_map(|input| Some((input.metadata().ok()?.len(), input)));
    if let Some((_, smallest)) = sized.min() {
        let here = env::current_dir().unwrap_or_default();
        let path = smallest
            .strip_prefix(here)
            .unwrap_or(smallest)
            .display()
            .to_string();
        let quote = if path.contains(' ') { "\"" } else { "" };
        writeln!(
            out,
            "To see why an answer is right: coins-respawn --explain {quote}{path}{quote}"
        )?;
    }
    Ok(failed.is_empty())
}

fn name_mistakes(verdicts: &Verdicts, failed: usize, out: &mut impl Write) -> io::Result<()> {
    let mut leads = naming::leads(verdicts);
    let known: BTreeSet<_> = leads.iter().flat_map(|lead| &lead.cases).collect();
    let left_over = failed - known.len();
    leads.dedup_by_key(|lead| lead.name);
    for lead in leads {
        writeln!(out, "likely: {}: {}", lead.name, lead.words)?;
    }
    if left_over > 0 {
        let cases = plural::counted(left_over as u64, "failed case");
        writeln!(out, "No named mistake accounts for {cases}.")?;
    }
    Ok(())
}

//! The report's wording. Scripts rely on the lines `likely: NAME`, and on nothing else here.

use crate::arguments::Solution;
use crate::mistakes::Mistake;
use crate::naming::Lead;
use crate::plural::counted;
use crate::trial::{Trial, case_name, printed};
use crate::{excerpt, paste};
use std::collections::BTreeSet;
use std::fs;
use std::io::{self, Stdout, Write};
use std::path::Path;
use std::time::Duration;

const JUDGES_LIMIT: Duration = Duration::from_secs(2);
/// How many different messages on standard error are shown.
const MOST_MESSAGES: usize = 3;
/// An input is shown if it has at most ten edges, and is not a large game on a few long lines.
const MOST_INPUT_LINES: usize = 11;
const MOST_INPUT_BYTES: usize = 500;

pub struct Report {
    out: Stdout,
    /// The gist of each message that has been shown.
    shown: BTreeSet<String>,
}

impl Report {
    pub fn new(out: Stdout) -> Self {
        let shown = BTreeSet::new();
        Self { out, shown }
    }

    /// A case that no solution could pass.
    pub fn unusable(&mut self, input: &Path, cause: &str) -> io::Result<()> {
        writeln!(self.out, "{}: {cause}", name(input))
    }

    /// Says nothing of a case that passed.
    pub fn trial(&mut self, trial: &Trial) -> io::Result<()> {
        if trial.passed() {
            return Ok(());
        }
        write!(self.out, "{}: {}", name(trial.input), cause(trial))?;
        if !is_plain_numbers(trial.input) {
            let caveat = "its .in file is not plain numbers, so a right solution may fail it too";
            write!(self.out, "; {caveat}")?;
        }
        writeln!(self.out)?;
        if !trial.gave_an_answer() && self.shown.len() < MOST_MESSAGES {
            let message = excerpt::block(&trial.attempt.stderr);
            if !message.is_empty() && self.shown.insert(excerpt::gist(&message)) {
                write!(self.out, "{message}")?;
            }
        }
        Ok(())
    }

    pub fn totals(&mut self, passed: usize, total: usize, trials: &[Trial]) -> io::Result<()> {
        write!(self.out, "{passed} of {total} cases pass.")?;
        let Some(slowest) = trials.iter().max_by_key(|trial| trial.attempt.took) else {
            return writeln!(self.out);
        };
        let (took, allowed) = (slowest.attempt.took, JUDGES_LIMIT.as_secs());
        write!(self.out, " The slowest, {}, ", name(slowest.input))?;
        match slowest.attempt.end {
            Ok(_) => write!(self.out, "took {:.2} s", took.as_secs_f64())?,
            Err(stop) => write!(self.out, "was {stop}")?,
        }
        if took > JUDGES_LIMIT {
            writeln!(self.out, ", and is over AtCoder's {allowed} s.")
        } else {
            writeln!(self.out, "; AtCoder allows {allowed} s.")
        }
    }

    pub fn gave_up(&mut self, stops: usize, not_run: u64) -> io::Result<()> {
        let cases = counted(not_run, "case");
        writeln!(
            self.out,
            "Gave up after {stops} runs were stopped for time: {cases} not run."
        )
    }

    pub fn mistakes(&mut self, leads: &[Lead], failed: usize) -> io::Result<()> {
        for lead in leads {
            for Mistake { name, seen, cure } in &lead.mistakes {
                writeln!(self.out, "likely: {name}: {seen} {cure}")?;
            }
            if lead.mistakes.len() > 1 {
                let names = Vec::from_iter(lead.mistakes.iter().map(|mistake| mistake.name));
                let names = names.join(" and ");
                writeln!(
                    self.out,
                    "{names} are alternatives: each accounts for the same cases."
                )?;
            }
        }
        let known: BTreeSet<_> = leads.iter().flat_map(|lead| &lead.cases).collect();
        if failed > known.len() {
            let cases = counted((failed - known.len()) as u64, "failed case");
            writeln!(self.out, "No named mistake accounts for {cases}.")?;
        }
        Ok(())
    }

    pub fn next_step(
        &mut self,
        smallest: &Trial,
        solution: &Solution,
        project: &Path,
    ) -> io::Result<()> {
        let input = smallest.input;
        write!(self.out, "The smallest failed case is {}", name(input))?;
        match fs::read_to_string(input) {
            Ok(text) if is_short(&text) => write!(self.out, ":\n{}", excerpt::block(&text))?,
            _ => writeln!(self.out, ".")?,
        }
        let (purpose, command) = if smallest.gave_an_answer() {
            (
                "To see why its answer is right",
                paste::explain(input, project),
            )
        } else {
            ("To run it again", paste::rerun(solution, input, project))
        };
        writeln!(self.out, "{purpose}:\n    {command}")
    }
}

/// On standard error, as the case may yet pass.
pub fn warn(input: &Path, warning: &str) {
    let _ = writeln!(io::stderr(), "warning: {}: {warning}", name(input));
}

fn name(input: &Path) -> String {
    excerpt::inline(&case_name(input))
}

fn cause(trial: &Trial) -> String {
    let got = match printed(&trial.attempt) {
        "" => "printed nothing".to_owned(),
        text => format!("got {}", excerpt::inline(text)),
    };
    match trial.attempt.end {
        Ok(status) if status.success() => format!("expected {}, {got}", trial.answer),
        Ok(status) if trial.attempt.stderr.trim().is_empty() => {
            format!("{status}, with nothing on standard error")
        }
        Ok(status) => status.to_string(),
        Err(stop) => format!("{stop}, {got}"),
    }
}

/// The program reads byte-order marks, titles and much else that a contest solution does not.
fn is_plain_numbers(input: &Path) -> bool {
    let is_plain = |byte: &u8| byte.is_ascii_digit() || byte.is_ascii_whitespace();
    fs::read(input).is_ok_and(|bytes| bytes.iter().all(is_plain))
}

fn is_short(input: &str) -> bool {
    input.len() <= MOST_INPUT_BYTES && input.trim().lines().count() <= MOST_INPUT_LINES
}

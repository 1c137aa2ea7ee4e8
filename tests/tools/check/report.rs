//! The report's wording. Scripts rely on the lines `likely: NAME`, and on nothing else here.

use crate::arguments::Solution;
use crate::excerpt;
use crate::mistakes::Mistake;
use crate::naming::{self, Lead, Verdicts};
use crate::paste::{self, Shell};
use crate::plural::counted;
use crate::random_games::Quota;
use crate::trial::{Trial, case_name, complained, unpadded};
use crate::verdict::Verdict;
use std::collections::BTreeSet;
use std::fs;
use std::io::{self, Stdout, Write};
use std::path::Path;
use std::time::Duration;

const JUDGES_LIMIT: Duration = Duration::from_secs(2);
/// How many different messages on standard error are shown, and in how many bytes if more than one.
const MOST_MESSAGES: usize = 3;
const MOST_MESSAGE_BYTES: usize = 2_000;
/// In bytes, as shown. Every case may have a line with both.
const NAME_WIDTH: usize = 100;
const OUTPUT_WIDTH: usize = 40;
/// An input is shown if it has at most ten edges, and is not a large game on a few long lines.
const MOST_INPUT_LINES: usize = 11;
const MOST_INPUT_BYTES: usize = 500;
const CAVEAT: &str = "its .in file is not plain numbers in the contest's layout, so a right solution may fail it too";

pub struct Report {
    out: Stdout,
    /// The gist of each message that has been shown.
    shown: BTreeSet<String>,
    shown_bytes: usize,
}

impl Report {
    pub fn new(out: Stdout) -> Self {
        Self {
            out,
            shown: BTreeSet::new(),
            shown_bytes: 0,
        }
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
        self.failure(&name(trial.input), trial)
    }

    fn failure(&mut self, name: &str, trial: &Trial) -> io::Result<()> {
        write!(self.out, "{name}: {}", cause(trial))?;
        if !fs::read_to_string(trial.input).is_ok_and(|text| is_plain_numbers(&text)) {
            write!(self.out, "; {CAVEAT}")?;
        }
        writeln!(self.out)?;
        // Debugging output passes for an answer if only a thread has crashed.
        if !trial.gave_an_answer() || excerpt::tells_of_a_crash(&trial.attempt.stderr) {
            self.message(&trial.attempt.stderr)?;
        }
        Ok(())
    }

    fn message(&mut self, stderr: &str) -> io::Result<()> {
        if self.shown.len() >= MOST_MESSAGES {
            return Ok(());
        }
        let block = excerpt::block(stderr);
        let fits = self.shown.is_empty() || self.shown_bytes + block.len() <= MOST_MESSAGE_BYTES;
        if fits && !block.is_empty() && self.shown.insert(excerpt::gist(&block)) {
            self.shown_bytes += block.len();
            write!(self.out, "{block}")?;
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

    pub fn hint(&mut self, hint: Option<&str>) -> io::Result<()> {
        hint.map_or(Ok(()), |hint| writeln!(self.out, "{hint}"))
    }

    /// `failed` has the smallest case first.
    pub fn mistakes(
        &mut self,
        shipped: &Verdicts,
        leads: &[Lead],
        failed: &[&Trial],
    ) -> io::Result<()> {
        let failed = Vec::from_iter(failed.iter().map(|trial| trial.name()));
        for lead in leads {
            let own = failed.iter().find(|case| lead.cases.contains(&case[..]));
            let case = own.expect("a lead accounts for failed cases");
            for Mistake { name, seen, cure } in &lead.mistakes {
                writeln!(self.out, "likely: {name}: {seen} {cure} See {case}.")?;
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
        // A named mistake may well be what fails a case that the naming does not judge by.
        let counts = |case: &&String| leads.is_empty() || naming::judges_by(shipped, case);
        let named = naming::named(leads);
        let is_unnamed = |case: &&String| !named.contains(case.as_str());
        let unnamed = failed.iter().filter(counts).filter(is_unnamed).count();
        if unnamed > 0 {
            let cases = counted(unnamed as u64, "failed case");
            writeln!(self.out, "No named mistake accounts for {cases}.")?;
        }
        Ok(())
    }

    pub fn next_step(
        &mut self,
        smallest: &Trial,
        is_shipped: bool,
        solution: &Solution,
        project: &Path,
    ) -> io::Result<()> {
        let name = name(smallest.input);
        write!(self.out, "The smallest failed case is {name}")?;
        self.input_and_command(smallest, is_shipped, solution, project)
    }

    pub fn games_ahead(&mut self, quota: Quota) -> io::Result<()> {
        let games = counted(quota.games as u64, "small random game");
        write!(self.out, "Trying {games}")?;
        if let Some(time) = quota.time {
            write!(
                self.out,
                ", or as many as start within {} s",
                time.as_secs()
            )?;
        }
        writeln!(self.out, ".")
    }

    pub fn game_totals(&mut self, passed: usize, tried: usize) -> io::Result<()> {
        writeln!(self.out, "{passed} of {tried} random games pass.")
    }

    /// The trial's file must still hold the game that it was run on.
    pub fn failed_game(
        &mut self,
        passed: usize,
        is_cut: bool,
        trial: &Trial,
        solution: &Solution,
        project: &Path,
    ) -> io::Result<()> {
        let (number, state) = (passed + 1, if is_cut { ", cut down" } else { "" });
        self.failure(&format!("random game {number}{state}"), trial)?;
        self.game_totals(passed, number)?;
        write!(self.out, "The failed game is")?;
        self.input_and_command(trial, true, solution, project)
    }

    /// Ends the line with the input, if that is short, and the report with a command to paste.
    fn input_and_command(
        &mut self,
        failed: &Trial,
        is_trusted: bool,
        solution: &Solution,
        project: &Path,
    ) -> io::Result<()> {
        let input = failed.input;
        match fs::read_to_string(input) {
            Ok(text) if is_short(&text) => write!(self.out, ":\n{}", excerpt::whole(&text))?,
            _ => writeln!(self.out, ".")?,
        }
        let shell = if cfg!(windows) {
            Shell::Cmd
        } else {
            Shell::Posix
        };
        let advice = if failed.gave_an_answer() {
            paste::explain(shell, input, project, is_trusted)
        } else {
            paste::rerun(shell, &solution.words, input, project)
        };
        writeln!(self.out, "{advice}")
    }
}

/// On standard error, as the case may yet pass.
pub fn warn(input: &Path, warning: &str) {
    let _ = writeln!(io::stderr(), "warning: {}: {warning}", name(input));
}

fn name(input: &Path) -> String {
    excerpt::inline(&case_name(input), NAME_WIDTH)
}

fn cause(trial: &Trial) -> String {
    let got = match unpadded(&trial.attempt.stdout) {
        "" => "printed nothing".to_owned(),
        text => format!("got {}", excerpt::inline(text, OUTPUT_WIDTH)),
    };
    let end = match trial.attempt.end {
        Ok(status) => status.to_string(),
        Err(stop) => stop.to_string(),
    };
    match trial.verdict {
        Verdict::Printed { .. } => format!("expected {}, {got}", trial.answer),
        Verdict::Crashed if !complained(&trial.attempt) => {
            format!("{end}, {got}, with nothing on standard error")
        }
        Verdict::Crashed | Verdict::Stopped => format!("{end}, {got}"),
    }
}

/// Whether it is `N M P` and M rows of three, one to a line. The program reads byte-order marks, titles,
/// blank lines and much else that a contest solution need not.
fn is_plain_numbers(input: &str) -> bool {
    let is_plain = |c: char| c.is_ascii_digit() || c.is_ascii_whitespace();
    let is_row = |line: &str| line.chars().all(is_plain) && line.split_whitespace().count() == 3;
    let lines = input.trim_ascii_end().lines();
    let m = input.split_whitespace().nth(1).and_then(|m| m.parse().ok());
    lines.clone().all(is_row) && m == Some(lines.skip(1).count())
}

fn is_short(input: &str) -> bool {
    input.len() <= MOST_INPUT_BYTES && input.lines().count() <= MOST_INPUT_LINES
}

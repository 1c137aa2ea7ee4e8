//! One case, and what a solution did on it.

use crate::arguments::{HOW_TO_GIVE_A_COMMAND, Solution};
use crate::attempt::{self, Attempt, Stop};
use crate::verdict::Verdict;
use crate::{answer, cases};
use std::fs::File;
use std::path::Path;
use std::process::Command;

pub struct Case<'a> {
    input: &'a Path,
    file: File,
    answer: i64,
    /// Of a NAME.out that holds more than its answer.
    pub warning: Option<String>,
}

pub struct Trial<'a> {
    /// The case's NAME.in, or a random game's file.
    pub input: &'a Path,
    pub answer: i64,
    pub attempt: Attempt,
    pub verdict: Verdict,
}

pub fn case_name(input: &Path) -> String {
    let stem = input.file_stem().unwrap_or_default();
    stem.to_string_lossy().into_owned()
}

impl<'a> Case<'a> {
    /// `file` is `input`, opened for reading.
    pub fn new(input: &'a Path, file: File, answer: i64) -> Self {
        Self {
            input,
            file,
            answer,
            warning: None,
        }
    }

    pub fn open(input: &'a Path) -> Result<Self, String> {
        let (file, out) = cases::open(input)?;
        let (answer, warning) = answer::read(&out)?;
        let case = Self::new(input, file, answer);
        Ok(Self { warning, ..case })
    }

    /// Fails only if the solution cannot be started.
    pub fn run(self, solution: &Solution) -> Result<Trial<'a>, String> {
        let program = &solution.words[0];
        let mut command = Command::new(program);
        command.args(&solution.words[1..]);
        let attempt = attempt::run(command, self.file, solution.limit).map_err(|error| {
            format!("cannot start {program:?}: {error}. {HOW_TO_GIVE_A_COMMAND}")
        })?;
        Ok(Trial {
            input: self.input,
            answer: self.answer,
            verdict: judge(&attempt, self.answer),
            attempt,
        })
    }
}

/// The text without the blanks, line ends and byte-order mark round it.
pub fn unpadded(text: &str) -> &str {
    text.trim_matches(|c: char| c.is_ascii_whitespace() || c == '\u{FEFF}')
}

pub fn complained(attempt: &Attempt) -> bool {
    !attempt.stderr.trim().is_empty()
}

fn judge(attempt: &Attempt, answer: i64) -> Verdict {
    let text = unpadded(&attempt.stdout);
    // A crash in a thread leaves the status 0.
    let only_complained = text.is_empty() && complained(attempt);
    match attempt.end {
        Ok(status) if status.success() && !only_complained => Verdict::Printed {
            text: text.to_owned(),
            answer: answer.to_string(),
        },
        // `timeout` ends with 124 when it has stopped its command.
        Ok(status) if status.code() != Some(124) => Verdict::Crashed,
        _ => Verdict::Stopped,
    }
}

impl Trial<'_> {
    pub fn name(&self) -> String {
        case_name(self.input)
    }

    pub fn passed(&self) -> bool {
        matches!(&self.verdict, Verdict::Printed { text, answer } if text == answer)
    }

    /// As against a crash, a stop, or a run that printed nothing.
    pub fn gave_an_answer(&self) -> bool {
        matches!(&self.verdict, Verdict::Printed { text, .. } if !text.is_empty())
    }

    pub fn ran_out_of_time(&self) -> bool {
        matches!(self.attempt.end, Err(Stop::Time(_)))
    }
}

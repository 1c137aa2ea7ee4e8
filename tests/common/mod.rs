//! Drives the built binary as a user does.

#![allow(dead_code)] // Each test file uses its own part of this.

#[path = "../tools/deadline.rs"]
mod deadline;
pub mod model;

use deadline::ends_within;
use model::Game;
use proptest::test_runner::{Config, RngSeed};
use std::io::{self, Read, Write};
use std::process::{Child, Command, Stdio};
use std::thread::{self, JoinHandle};
use std::time::Duration;

pub const BINARY: &str = env!("CARGO_BIN_EXE_coins-respawn");
/// Far more than any run needs. It makes a program that loops fail its test, and says nothing of speed.
pub const DEADLINE: Duration = Duration::from_secs(60);
pub const SAMPLE_1: &str = "3 3 10\n1 2 20\n2 3 30\n1 3 45\n";

#[derive(Debug)]
pub struct Run {
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    /// Standard output, after a check that the run succeeded and said nothing else.
    #[track_caller]
    pub fn quiet_output(self) -> String {
        assert_eq!((self.status, self.stderr.as_str()), (Some(0), ""));
        self.stdout
    }

    /// The error's message, after a check that it is one short, clean line with no answer beside it.
    #[track_caller]
    pub fn error(&self, status: i32) -> &str {
        assert_eq!(
            (self.status, self.stdout.as_str()),
            (Some(status), ""),
            "{self:?}"
        );
        let line = self.stderr.strip_suffix('\n').unwrap();
        assert!(!line.contains(char::is_control), "{line:?}");
        assert!(line.chars().count() <= 200, "{line:?}");
        line.strip_prefix("error: ").unwrap()
    }
}

/// The program, with all three streams piped.
pub fn command(arguments: &[&str]) -> Command {
    let mut command = Command::new(BINARY);
    command.args(arguments).stdin(Stdio::piped());
    command.stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

pub fn run(arguments: &[&str], input: impl AsRef<[u8]>) -> Run {
    feed(&mut command(arguments), input)
}

/// The message with which the input is refused.
#[track_caller]
pub fn refusal(input: impl AsRef<[u8]>) -> String {
    run(&[], input).error(1).to_owned()
}

/// Checks that the input gives the first sample's answer, with this note and no other.
#[track_caller]
pub fn assert_sample_1_with_note(input: impl AsRef<[u8]>, note: &str) {
    let run = run(&[], input);
    assert_eq!(
        (run.status, run.stdout.as_str()),
        (Some(0), "35\n"),
        "{run:?}"
    );
    assert_eq!(run.stderr, format!("note: {note}\n"));
}

/// Runs `--explain`, replays all that it prints, and returns the gain that its walks prove.
pub fn explained_gain(game: &Game) -> i128 {
    let run = run(&["--explain"], game.text());
    assert_eq!(run.status, Some(0), "{run:?}");
    game.replay_notes(&run.stderr);
    game.replay(&run.stdout)
}

/// Runs the command to its end. `input` goes to its standard input, if that is piped.
pub fn feed(command: &mut Command, input: impl AsRef<[u8]>) -> Run {
    let mut child = command.spawn().unwrap();
    if let Some(mut stdin) = child.stdin.take() {
        let input = input.as_ref().to_vec();
        // The program may rightly stop without reading, so a failed write is no fault.
        thread::spawn(move || stdin.write_all(&input));
    }
    finish(child, DEADLINE).expect("the program was still running at the deadline")
}

/// What the child did, or `None` if it had to be killed.
pub fn finish(mut child: Child, deadline: Duration) -> Option<Run> {
    let (stdout, stderr) = (drain(child.stdout.take()), drain(child.stderr.take()));
    ends_within(&mut child, deadline).then(|| Run {
        status: child.wait().unwrap().code(),
        stdout: stdout.join().unwrap(),
        stderr: stderr.join().unwrap(),
    })
}

fn drain(pipe: Option<impl Read + Send + 'static>) -> JoinHandle<String> {
    thread::spawn(|| pipe.map_or_else(String::new, |pipe| io::read_to_string(pipe).unwrap()))
}

pub fn full_width(text: &str) -> String {
    let widen = |c: char| char::from_u32(c as u32 + 0xFEE0).filter(|_| c.is_ascii_graphic());
    text.chars().map(|c| widen(c).unwrap_or(c)).collect()
}

pub fn utf16(text: &str, bytes_of: fn(u16) -> [u8; 2]) -> Vec<u8> {
    format!("\u{FEFF}{text}")
        .encode_utf16()
        .flat_map(bytes_of)
        .collect()
}

/// The same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(137),
        failure_persistence: None,
        // In milliseconds. Shrinking a case that loops would wait out the deadline at every step.
        max_shrink_time: 10_000,
        ..Config::default()
    }
}

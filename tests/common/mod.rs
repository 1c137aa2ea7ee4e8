//! Drives the built binary as a user does.

#![allow(dead_code)] // Each test file uses its own part of this.

pub mod model;

use model::Game;
use proptest::test_runner::{Config, RngSeed};
use std::io::Write;
use std::process::{Command, Output, Stdio};

pub const BINARY: &str = env!("CARGO_BIN_EXE_coins-respawn");
pub const SAMPLE_1: &str = "3 3 10\n1 2 20\n2 3 30\n1 3 45\n";

#[derive(Debug)]
pub struct Run {
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl From<Output> for Run {
    fn from(output: Output) -> Self {
        Self {
            status: output.status.code(),
            stdout: String::from_utf8(output.stdout).unwrap(),
            stderr: String::from_utf8(output.stderr).unwrap(),
        }
    }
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

pub fn run(arguments: &[&str], input: impl AsRef<[u8]>) -> Run {
    feed(
        Command::new(BINARY).args(arguments).stdout(Stdio::piped()),
        input,
    )
}

/// Runs `--explain`, and returns the gain that its walks prove.
pub fn explained_gain(game: &Game) -> i128 {
    game.replay(&run(&["--explain"], game.text()).quiet_output())
}

pub fn feed(command: &mut Command, input: impl AsRef<[u8]>) -> Run {
    let mut child = command
        .stdin(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    // The program may rightly stop without reading.
    let _ = child.stdin.take().unwrap().write_all(input.as_ref());
    child.wait_with_output().unwrap().into()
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
        ..Config::default()
    }
}

//! What the tests share: the cases, checks on a run, and ways to spell an input.

pub mod model;
pub mod process;

pub use process::run;

use model::Game;
use process::Run;
use proptest::test_runner::{Config, RngSeed};
use std::fs;

pub const CASES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cases");
pub const SAMPLE_1: &str = "3 3 10\n1 2 20\n2 3 30\n1 3 45\n";
pub const SAMPLE_2: &str = include_str!("../../cases/sample2.in");
pub const SAMPLE_3: &str = include_str!("../../cases/sample3.in");

/// The input and the answer.
pub fn read_case(name: &str) -> [String; 2] {
    ["in", "out"].map(|end| {
        let path = format!("{CASES}/{name}.{end}");
        fs::read_to_string(&path).unwrap_or_else(|error| panic!("{path}: {error}"))
    })
}

impl Run {
    /// Standard output, after a check that the run succeeded and said nothing else.
    #[track_caller]
    pub fn quiet_output(self) -> String {
        let end = (self.status, self.stderr.as_str());
        assert_eq!(end, (Some(0), ""), "after this output:\n{}", self.stdout);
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

/// The message with which the input is refused.
#[track_caller]
pub fn refusal(input: impl AsRef<[u8]>) -> String {
    run(&[], input).error(1).to_owned()
}

/// Checks that the input gives the first sample's answer, with no note.
#[track_caller]
pub fn assert_sample_1(input: impl AsRef<[u8]>) {
    assert_eq!(run(&[], input).quiet_output(), "35\n");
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

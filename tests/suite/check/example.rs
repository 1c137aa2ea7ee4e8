//! Builds the example, and gives it cases of a test's own.

use crate::common::process::{Run, feed, piped};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

/// `cargo test` has built it already, but `cargo test --test suite` leaves it missing or stale.
static EXAMPLE: LazyLock<String> = LazyLock::new(|| {
    let is_test = cfg!(debug_assertions);
    let build = Command::new(env!("CARGO"))
        .args([
            "build",
            "--offline",
            "--example=check",
            "--message-format=json",
        ])
        .args(["--profile", if is_test { "test" } else { "release" }])
        .arg("--target-dir")
        .arg(Path::new(env!("CARGO_TARGET_TMPDIR")).parent().unwrap())
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .output()
        .unwrap();
    assert!(build.status.success(), "{build:?}");
    let messages = String::from_utf8(build.stdout).unwrap();
    let (_, rest) = messages.rsplit_once(r#""executable":""#).unwrap();
    rest.split('"').next().unwrap().to_owned()
});

/// A copy of the project, as far as the check can tell, that is also the user's directory.
pub struct Project(pub PathBuf);

impl Project {
    pub fn new(name: &str) -> Self {
        let root = Path::new(env!("CARGO_TARGET_TMPDIR"))
            .join("check")
            .join(name);
        let _ = fs::remove_dir_all(&root);
        fs::create_dir_all(root.join("tests/cases")).unwrap();
        Self(root.canonicalize().unwrap())
    }

    pub fn write(&self, file: &str, bytes: impl AsRef<[u8]>) {
        fs::write(self.0.join("tests/cases").join(file), bytes).unwrap();
    }

    /// With `sh` for the solution, a case's input is a script that says what the solution does on it.
    pub fn add(&self, case: &str, input: &str, answer: &str) {
        self.write(&format!("{case}.in"), input);
        self.write(&format!("{case}.out"), answer);
    }

    /// The check, started as `cargo run` starts it.
    pub fn command(&self, solution: &[&str]) -> Command {
        let mut command = piped(&EXAMPLE, solution);
        command.current_dir(&self.0);
        command.env("CARGO_MANIFEST_DIR", &self.0);
        command
    }

    pub fn check(&self, solution: &[&str]) -> Run {
        feed(&mut self.command(solution), "")
    }
}

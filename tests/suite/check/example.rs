//! Builds the example, and gives it cases of a test's own.

use crate::common::process::{BINARY, Run, feed, piped};
use crate::common::read_case;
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

/// A project's own temporary folder, so that no test leaves a file in the system's.
const TEMPORARY: &str = "tmp";

/// A solution that does what the script for each case says.
pub const SCRIPTED: &[&str] = &["sh", "-c", "read number _; . ./$number.sh"];

/// A copy of the project, as far as the check can tell, that is also the user's directory.
pub struct Project(pub PathBuf);

impl Project {
    pub fn new(name: &str) -> Self {
        let root = Path::new(env!("CARGO_TARGET_TMPDIR"))
            .join("check")
            .join(name);
        let _ = fs::remove_dir_all(&root);
        fs::create_dir_all(root.join("tests/cases")).unwrap();
        fs::create_dir(root.join(TEMPORARY)).unwrap();
        Self(root.canonicalize().unwrap())
    }

    /// A project with these cases, whose answers are 35, and on each of which `SCRIPTED` runs its script.
    /// An input is a game whose N stands for the script. Each is longer than the last, to keep them in order.
    pub fn scripted(name: &str, scripts: &[(&str, &str)]) -> Self {
        let project = Self::new(name);
        for (index, (case, script)) in scripts.iter().enumerate() {
            let number = "1".repeat(index + 1);
            fs::write(project.0.join(format!("{number}.sh")), script).unwrap();
            project.add(case, &format!("{number} 0 0\n"), "35\n");
        }
        project
    }

    /// A project with copies of these shipped cases.
    pub fn with_cases(name: &str, cases: &[&str]) -> Self {
        let project = Self::new(name);
        for case in cases {
            let [input, answer] = read_case(case);
            project.add(case, &input, &answer);
        }
        project
    }

    pub fn write(&self, file: &str, bytes: impl AsRef<[u8]>) {
        fs::write(self.0.join("tests/cases").join(file), bytes).unwrap();
    }

    pub fn add(&self, case: &str, input: &str, answer: &str) {
        self.write(&format!("{case}.in"), input);
        self.write(&format!("{case}.out"), answer);
    }

    /// What the check says of the scripts, with these flags.
    pub fn check_scripts(&self, flags: &[&str]) -> Run {
        self.check(&[flags, SCRIPTED].concat())
    }

    /// The report's advice for a script that may call the program as `$0`.
    #[track_caller]
    pub fn advice_for(&self, script: &str) -> Vec<String> {
        self.check(&["sh", "-c", script, BINARY]).advice()
    }

    /// The check of the cases alone, as most of the tests' solutions can solve no other game.
    pub fn command(&self, arguments: &[&str]) -> Command {
        self.command_with_games(&[&["-r", "0"], arguments].concat())
    }

    /// The check, started as `cargo run` starts it.
    fn command_with_games(&self, arguments: &[&str]) -> Command {
        let mut command = piped(&EXAMPLE, arguments);
        command.current_dir(&self.0);
        command.env("CARGO_MANIFEST_DIR", &self.0);
        command.env("TMPDIR", self.temporary_folder());
        command
    }

    pub fn check(&self, arguments: &[&str]) -> Run {
        feed(&mut self.command(arguments), "")
    }

    pub fn check_with_games(&self, arguments: &[&str]) -> Run {
        feed(&mut self.command_with_games(arguments), "")
    }

    pub fn temporary_folder(&self) -> PathBuf {
        self.0.join(TEMPORARY)
    }
}

impl Run {
    /// The report, after a check that some case failed and that nothing else went wrong.
    #[track_caller]
    pub fn failed_report(self) -> String {
        assert_eq!(
            (self.status, self.stderr.as_str()),
            (Some(1), ""),
            "{self:?}"
        );
        self.stdout
    }

    /// The part of that report that tells of each case, above the totals.
    #[track_caller]
    pub fn failures(self) -> String {
        let report = self.failed_report();
        let is_above_totals = |line: &&str| !line.contains(" cases pass.");
        Vec::from_iter(report.lines().take_while(is_above_totals)).join("\n")
    }

    /// Its lines between the totals and the next step.
    #[track_caller]
    pub fn advice(self) -> Vec<String> {
        let report = self.failed_report();
        let lines = report
            .lines()
            .skip_while(|line| !line.contains(" cases pass."));
        let lines = lines
            .skip(1)
            .take_while(|line| !line.starts_with("The smallest "));
        lines.map(str::to_owned).collect()
    }
}

//! Runs each tests/cases/NAME.in against NAME.out.

#[path = "tools/attempt.rs"]
mod attempt;
#[path = "tools/cases.rs"]
mod cases;
#[path = "tools/deadline.rs"]
mod deadline;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

/// Far more than any case needs. It makes a program that loops fail, and says nothing of speed.
const DEADLINE: Duration = Duration::from_secs(60);

/// A line for each case that fails.
fn failures(folder: &Path) -> Vec<String> {
    let failure = |input: &PathBuf| Some(format!("{}: {}", input.display(), check(input).err()?));
    match cases::list(folder) {
        Ok(inputs) => inputs.iter().filter_map(failure).collect(),
        Err(message) => vec![message],
    }
}

fn check(input: &Path) -> Result<(), String> {
    let (input, expected) = cases::open(input)?;
    let program = Command::new(env!("CARGO_BIN_EXE_coins-respawn"));
    let run = attempt::run(program, input, DEADLINE).unwrap();
    let status = run.end.map_err(|limit| format!("stopped after {limit}"))?;
    if status.success() && run.stdout == format!("{expected}\n") {
        return Ok(());
    }
    Err(format!(
        "expected {expected}, got {:?} after {:?}, with {status} and standard error {:?}",
        run.stdout, run.took, run.stderr
    ))
}

fn empty_folder(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    let _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(&folder).unwrap();
    folder
}

#[test]
fn every_case_gives_its_answer() {
    let failures = failures(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases"));
    assert!(failures.is_empty(), "\n{}", failures.join("\n"));
}

#[test]
fn empty_folder_wrong_answer_and_missing_file_all_fail() {
    let folder = empty_folder("failing_cases");
    assert!(failures(&folder)[0].starts_with("no cases"));

    for name in ["lonely.in", "right.in", "wrong.in"] {
        fs::write(folder.join(name), "2 1 10\n1 2 45\n").unwrap();
    }
    fs::write(folder.join("orphan.out"), "35\n").unwrap();
    fs::write(folder.join("right.out"), "35\n").unwrap();
    fs::write(folder.join("wrong.out"), "36\n").unwrap();
    let failures = failures(&folder);
    assert_eq!(failures.len(), 3);
    assert!(failures[0].contains("lonely.in: cannot read its .out"));
    assert!(failures[1].contains("orphan.in: cannot read its .in"));
    assert!(failures[2].contains("wrong.in: expected 36"));
}

#[test]
fn any_spelling_a_game_beyond_the_contest_and_a_stray_file_all_pass() {
    let folder = empty_folder("passing_cases");
    for (name, bytes) in [
        ("crlf.in", &b"2 1 10\r\n1 2 45"[..]),
        ("crlf.out", b"\xFF\xFE3\x005\0\r\0\n\0"),
        ("titled.in", b"Sample\n2,1,10\n1,2,45\n"),
        ("titled.out", b"\xEF\xBB\xBF35"),
        ("large.in", b"3000 1 0\n1 3000 4000000000\n"),
        ("large.out", b"4000000000\n"),
        ("notes.txt", b"no case"),
    ] {
        fs::write(folder.join(name), bytes).unwrap();
    }
    assert_eq!(cases::list(&folder).unwrap().len(), 3);
    assert_eq!(failures(&folder), [""; 0]);
}

//! Runs each tests/cases/NAME.in against NAME.out.

#[path = "tools/answer.rs"]
mod answer;
#[path = "tools/attempt.rs"]
mod attempt;
#[path = "tools/cases.rs"]
mod cases;
#[path = "tools/deadline.rs"]
mod deadline;
#[path = "tools/keeper.rs"]
mod keeper;

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

/// Far more than any case needs. It makes a program that loops fail, and says nothing of speed.
const DEADLINE: Duration = Duration::from_secs(60);

/// A line for each case that fails.
fn failures(folder: &Path, warnings: &mut impl Write) -> Vec<String> {
    let failure = |input: &PathBuf| {
        Some(format!(
            "{}: {}",
            input.display(),
            check(input, warnings).err()?
        ))
    };
    match cases::list(folder) {
        Ok(inputs) => inputs.iter().filter_map(failure).collect(),
        Err(message) => vec![message],
    }
}

fn check(input: &Path, warnings: &mut impl Write) -> Result<(), String> {
    let (file, out) = cases::open(input)?;
    let (answer, warning) = answer::read(&out)?;
    if let Some(warning) = warning {
        writeln!(warnings, "warning: {}: {warning}", input.display()).unwrap();
    }
    let program = Command::new(env!("CARGO_BIN_EXE_coins-respawn"));
    let run = attempt::run(program, file, DEADLINE).unwrap();
    let status = run.end.map_err(|stop| stop.to_string())?;
    if status.success() && run.stdout == format!("{answer}\n") {
        return Ok(());
    }
    Err(format!(
        "expected {answer}, got {:?} after {:?}, with {status} and standard error {:?}",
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
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases");
    let failures = failures(&folder, &mut io::stderr());
    assert!(failures.is_empty(), "\n{}", failures.join("\n"));
}

#[test]
fn empty_folder_wrong_answer_and_missing_file_all_fail() {
    let folder = empty_folder("failing_cases");
    assert!(failures(&folder, &mut io::sink())[0].starts_with("no cases"));

    for name in ["empty.in", "lonely.in", "minus.in", "right.in", "wrong.in"] {
        fs::write(folder.join(name), "2 1 10\n1 2 45\n").unwrap();
    }
    fs::write(folder.join("orphan.out"), "35\n").unwrap();
    fs::write(folder.join("right.out"), "35\n").unwrap();
    fs::write(folder.join("wrong.out"), "36\n").unwrap();
    fs::write(folder.join("minus.out"), "\u{2212}35円\n").unwrap();
    fs::write(folder.join("empty.out"), "").unwrap();
    let failures = failures(&folder, &mut io::sink());
    assert_eq!(failures.len(), 5);
    assert!(failures[0].contains("empty.in: its .out file is empty"));
    assert!(failures[1].contains("lonely.in: cannot read its .out"));
    assert!(failures[2].contains("minus.in: expected -35"));
    assert!(failures[3].contains("orphan.in: cannot read its .in"));
    assert!(failures[4].contains("wrong.in: expected 36"));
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
        ("unit.in", b"2 1 10\n1 2 45\n"),
        ("unit.out", "35円\n".as_bytes()),
        ("notes.txt", b"no case"),
    ] {
        fs::write(folder.join(name), bytes).unwrap();
    }
    assert_eq!(cases::list(&folder).unwrap().len(), 4);
    let mut warnings = Vec::new();
    assert_eq!(failures(&folder, &mut warnings), [""; 0]);
    let warnings = String::from_utf8(warnings).unwrap();
    assert_eq!(warnings.lines().count(), 1);
    assert!(warnings.contains("unit.in: its .out file is not one whole number: \"35円\""));
}

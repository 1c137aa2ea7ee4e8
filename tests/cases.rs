//! Runs each tests/cases/NAME.in against NAME.out.

#[path = "tools/deadline.rs"]
mod deadline;
#[path = "suite/common/process.rs"]
mod process;

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

/// A line for each case that fails.
fn failures(folder: &Path) -> Vec<String> {
    let inputs: BTreeSet<PathBuf> = (fs::read_dir(folder).unwrap())
        .map(|entry| entry.unwrap().path())
        .filter(|path| {
            path.extension()
                .is_some_and(|end| end == "in" || end == "out")
        })
        .map(|path| path.with_extension("in"))
        .collect();
    if inputs.is_empty() {
        return vec![format!("no cases in {}", folder.display())];
    }
    let failure = |input: &PathBuf| Some(format!("{}: {}", input.display(), check(input).err()?));
    inputs.iter().filter_map(failure).collect()
}

fn check(input: &Path) -> Result<(), String> {
    let read =
        |end| fs::read(input.with_extension(end)).map_err(|error| format!(".{end}: {error}"));
    let run = process::run(&[], read("in")?);
    // An answer is ASCII, so this undoes any byte-order mark and UTF-16.
    let mut expected = read("out")?;
    expected.retain(|&byte| byte != 0 && byte.is_ascii());
    let expected = String::from_utf8(expected).unwrap();
    if run.status == Some(0) && run.stdout == format!("{}\n", expected.trim()) {
        return Ok(());
    }
    Err(format!(
        "expected {}, got {:?} with status {:?} and standard error {:?}",
        expected.trim(),
        run.stdout,
        run.status,
        run.stderr
    ))
}

#[test]
fn every_case_gives_its_answer() {
    let failures = failures(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases"));
    assert!(failures.is_empty(), "\n{}", failures.join("\n"));
}

#[test]
fn empty_folder_wrong_answer_and_missing_file_all_fail() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("cases");
    let _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(&folder).unwrap();
    assert!(failures(&folder)[0].starts_with("no cases"));

    for name in ["lonely.in", "right.in", "wrong.in"] {
        fs::write(folder.join(name), "2 1 10\n1 2 45\n").unwrap();
    }
    fs::write(folder.join("right.out"), b"\xFF\xFE3\x005\0\r\0\n\0").unwrap();
    fs::write(folder.join("wrong.out"), "36\n").unwrap();
    let failures = failures(&folder);
    assert_eq!(failures.len(), 2);
    assert!(failures[0].contains("lonely.in: .out"));
    assert!(failures[1].contains("wrong.in: expected 36"));
}

//! Commands that work when pasted in the folder where the check was run: in a POSIX shell or, on
//! Windows, in `cmd`.

use crate::arguments::Solution;
use std::env;
use std::ffi::OsStr;
use std::iter;
use std::path::Path;

/// Has the project's own program explain the answer, whether or not it is installed.
pub fn explain(input: &Path, project: &Path) -> String {
    let mut command = "cargo run".to_owned();
    if !is_current(project) {
        command += &format!(" --manifest-path {}", quoted(project.join("Cargo.toml")));
    }
    format!("{command} -- --explain {}", path(input, project))
}

/// Runs the user's solution on the input.
pub fn rerun(solution: &Solution, input: &Path, project: &Path) -> String {
    let words = iter::once(&solution.program).chain(&solution.arguments);
    let words: Vec<_> = words.map(quoted).collect();
    format!("{} < {}", words.join(" "), path(input, project))
}

fn is_current(folder: &Path) -> bool {
    env::current_dir().is_ok_and(|here| here == folder)
}

fn path(input: &Path, project: &Path) -> String {
    match input.strip_prefix(project) {
        Ok(relative) if is_current(project) => quoted(relative),
        _ => quoted(input),
    }
}

fn quoted(word: impl AsRef<OsStr>) -> String {
    let word = word.as_ref().to_string_lossy();
    let is_safe = |c: char| c.is_ascii_alphanumeric() || "_-./+:".contains(c);
    if !word.is_empty() && word.chars().all(is_safe) {
        word.into_owned()
    } else if cfg!(windows) {
        format!("\"{}\"", word.replace('"', "\"\""))
    } else {
        format!("'{}'", word.replace('\'', r"'\''"))
    }
}

//! What to try next, with a command that works when pasted in the folder where the check was run.

use std::env;
use std::ffi::{OsStr, OsString};
use std::path::Path;

#[derive(Clone, Copy, PartialEq)]
pub enum Shell {
    Posix,
    /// Windows' own. PowerShell has no `<`.
    Cmd,
}

/// Has the project's own program explain the answer, whether or not it is installed. The answer of a
/// shipped case or a random game is trusted, and that of a user's own case is not.
pub fn explain(shell: Shell, input: &Path, project: &Path, is_trusted: bool) -> String {
    let mut command = "cargo run".to_owned();
    if !is_current(project) {
        let manifest = quoted(shell, project.join("Cargo.toml"));
        command += &format!(" --manifest-path {manifest}");
    }
    let input = path(shell, input, project);
    let purpose = match is_trusted {
        true => "To see why its answer is right",
        false => {
            "It is not a shipped case, so its .out may be what is wrong. To see coins-respawn's own answer"
        }
    };
    format!("{purpose}:\n    {command} -- --explain {input}")
}

/// Runs the user's program, with its arguments, on the input.
pub fn rerun(shell: Shell, words: &[OsString], input: &Path, project: &Path) -> String {
    let mut words = Vec::from_iter(words.iter().map(|word| quoted(shell, word)));
    let mut purpose = "To run it again";
    if shell == Shell::Cmd {
        // It takes a slash in the program's name for the start of an option.
        words[0] = words[0].replace('/', r"\");
        purpose = "To run it again in cmd";
    }
    let (command, input) = (words.join(" "), path(shell, input, project));
    format!("{purpose}:\n    {command} < {input}")
}

fn is_current(folder: &Path) -> bool {
    env::current_dir().is_ok_and(|here| here == folder)
}

fn path(shell: Shell, input: &Path, project: &Path) -> String {
    match input.strip_prefix(project) {
        Ok(relative) if is_current(project) => quoted(shell, relative),
        _ => quoted(shell, input),
    }
}

fn quoted(shell: Shell, word: impl AsRef<OsStr>) -> String {
    let word = word.as_ref().to_string_lossy();
    let is_safe = |c: char| c.is_ascii_alphanumeric() || "_-./+:".contains(c);
    // Backslashes before a quote are doubled, or they would escape it. Two quotes in a row stand for one.
    let for_cmd = |part: &str| {
        let backslashes = &part[part.trim_end_matches('\\').len()..];
        format!("\"{part}{backslashes}\"")
    };
    match shell {
        _ if !word.is_empty() && word.chars().all(is_safe) => word.into_owned(),
        Shell::Cmd => word.split('"').map(for_cmd).collect(),
        Shell::Posix => format!("'{}'", word.replace('\'', r"'\''")),
    }
}

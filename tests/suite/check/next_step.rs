//! The report ends with the smallest failed case, and a command that works when pasted.

use super::example::Project;
use crate::common::SAMPLE_1;
use crate::common::model::Game;
use crate::common::process::{BINARY, Run, feed, piped};
use std::fs;
use std::os::unix::fs::symlink;
use std::path::Path;

/// Runs the report's last line in a shell. To spare a build, `cargo` is a function there, which runs the
/// built program if the rest of the line is what Cargo needs.
pub fn paste(report: &str, folder: &Path) -> Run {
    let cargo = r#"cargo() {
        [ "$1" = run ] && shift || exit
        if [ "$1" = --manifest-path ]; then manifest=$2; shift 2; else manifest=Cargo.toml; fi
        [ -f "$manifest" ] && [ "$1" = -- ] && shift && "$PROGRAM" "$@"
    }"#;
    let script = format!("{cargo}\n{}", report.lines().last().unwrap());
    let mut shell = piped("sh", &["-c", &script]);
    feed(shell.env("PROGRAM", BINARY).current_dir(folder), "")
}

#[test]
fn wrong_answer_ends_with_the_smallest_failed_input_and_its_explanation() {
    let project = Project::new("explained");
    project.add("large", &Game::chain(12, 1, 0).text(), "11");
    project.add("passed", "2 1 0\n1 2 5\n", "5");
    project.add("sample1", SAMPLE_1, "35");
    let report = project.check(&["echo", "5"]).failed_report();
    let ending = "
The smallest failed case is sample1:
    3 3 10
    1 2 20
    2 3 30
    1 3 45
To see why its answer is right:
    cargo run -- --explain tests/cases/sample1.in
";
    assert!(report.ends_with(ending), "{report}");
}

#[test]
fn answer_of_a_users_own_case_is_not_called_right() {
    let project = Project::new("mistyped");
    project.add("own", "2 1 3\n1 2 9\n", "9");
    fs::write(project.0.join("Cargo.toml"), "").unwrap();
    let report = project.check(&[BINARY]).failed_report();
    assert!(report.contains("its .out may be what is wrong. To see coins-respawn's own answer:\n"));
    assert!(!report.contains("is right"), "{report}");
    assert!(paste(&report, &project.0).quiet_output().starts_with("6\n"));
}

#[test]
fn case_is_shown_with_its_blank_lines_and_its_long_ones() {
    let project = Project::new("as_it_is");
    let one_line = format!("2 30 0{}", " 1 2 5".repeat(30));
    for (input, shown) in [
        (
            "\n2 1 3\n\n1\t2  9\n\n",
            "    \n    2 1 3\n    \n    1\\t2  9\n    \n",
        ),
        (&one_line, &format!("    {one_line}\n")),
    ] {
        project.add("own", input, "6");
        let report = project.check(&["false"]).failed_report();
        assert!(
            report.contains(&format!(" is own:\n{shown}To run")),
            "{report}"
        );
    }
}

#[test]
fn crash_stop_and_silence_end_with_the_users_own_command_and_no_long_input() {
    let project = Project::new("rerun");
    project.add("large", &Game::chain(12, 1, 0).text(), "11");
    for (arguments, command) in [
        (&["false"][..], "false"),
        (&["true"], "true"),
        (&["-t", "0.01", "sleep", "100"], "sleep 100"),
    ] {
        let report = project.check(arguments).failed_report();
        let ending = format!(
            "\nThe smallest failed case is large.\nTo run it again:\n    {command} < tests/cases/large.in\n"
        );
        assert!(report.ends_with(&ending), "{report}");
    }
}

#[test]
fn commands_work_when_pasted_whatever_the_paths_and_arguments_hold() {
    let project = Project::new("it's a (copy) [2] $HOME");
    fs::write(project.0.join("Cargo.toml"), "").unwrap();
    project.add("my case!", SAMPLE_1, "35");
    let elsewhere = Project::new("elsewhere").0;
    for folder in [&project.0, &elsewhere] {
        symlink("/bin/sh", folder.join("my sh")).unwrap();
        let check = |arguments: &[&str]| feed(project.command(arguments).current_dir(folder), "");

        let explanation = paste(&check(&["echo", "0"]).failed_report(), folder);
        assert!(explanation.quiet_output().starts_with("35\nroute: "));

        let script = r#"printf '%s|' "$0" "$@"; cat; exit 3"#;
        let report = check(&["./my sh", "-c", script, "", "~", "*"]).failed_report();
        let rerun = paste(&report, folder);
        assert_eq!(rerun.stdout, format!("|~|*|{SAMPLE_1}"));
        assert_eq!(rerun.status, Some(3));
    }
}

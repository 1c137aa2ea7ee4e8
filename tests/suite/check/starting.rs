//! The check's command line, and what it says when it cannot run.

use super::example::Project;
use crate::common::process::feed;
use std::fs::{self, Permissions};
use std::io;
use std::os::unix::fs::PermissionsExt;

#[test]
fn help_is_given_in_place_of_a_command() {
    let project = Project::new("help");
    for arguments in [&["--help"][..], &["-h"], &["-t", "2", "-h"]] {
        let help = project.check(arguments).quiet_output();
        assert!(
            help.contains("\nUsage: cargo run --example check -- [-t SECONDS] [-r GAMES] COMMAND")
        );
    }
}

#[test]
fn solution_need_not_read_its_input_and_gets_its_arguments_untouched() {
    let project = Project::new("arguments");
    project.add("case", &"2 99999 3\n".repeat(100_000), "35");
    let run = project.check(&["-t", "1e9", "echo", "$HOME;", "*", "-t", "-r", "--help"]);
    assert_eq!(
        run.failures(),
        "case: expected 35, got $HOME; * -t -r --help"
    );
}

#[test]
fn unusable_time_is_one_line_and_status_2() {
    let project = Project::new("time");
    for time in [
        "0", "-1", "1e-30", "1e30", "inf", "NaN", "2s", "0,5", "", "./a.out", "1\n",
    ] {
        let cause =
            format!("-t takes a time in seconds above 0, such as 2 or 0.5, but got {time:?}");
        assert_eq!(project.check(&["-t", time, "sh"]).error(2), cause);
    }
    assert!(project.check(&["-t"]).error(2).starts_with("-t takes "));
}

#[test]
fn unusable_count_of_games_is_one_line_and_status_2() {
    let project = Project::new("count");
    let huge = "9".repeat(30);
    for count in [
        "-1", "1.5", "1e3", "1,000", "all", "", "./a.out", "1\n", &huge,
    ] {
        let cause =
            format!("-r takes a count of random games, such as 5000 or 0, but got {count:?}");
        assert_eq!(project.check(&["-r", count, "sh"]).error(2), cause);
    }
    assert!(project.check(&["-r"]).error(2).starts_with("-r takes "));
}

#[test]
fn missing_command_or_cases_are_one_line_and_status_2() {
    let project = Project::new("no_command");
    assert!(project.check(&[]).error(2).starts_with("no command; "));
    assert!(
        project
            .check(&["-t", "2"])
            .error(2)
            .starts_with("no command; ")
    );
    assert!(project.check(&["sh"]).error(2).starts_with("no cases in "));
}

#[test]
fn command_that_cannot_start_is_told_how_to_give_one() {
    let project = Project::scripted("cannot_start", &[("case", "")]);
    for (file, script, mode) in [
        ("a.out", "#!/bin/sh\n", 0o755),
        ("main.py", "#!/bin/sh\n", 0o644),
        ("crlf.py", "#!/bin/sh\r\n", 0o755),
    ] {
        fs::write(project.0.join(file), script).unwrap();
        fs::set_permissions(project.0.join(file), Permissions::from_mode(mode)).unwrap();
    }
    for command in ["a.out", "python3 main.py", "./main.py", "./crlf.py"] {
        let run = project.check(&[command]);
        let error = run.error(2);
        assert!(error.starts_with(&format!("cannot start {command:?}: ")));
        assert!(error.ends_with("as separate words, as in python3 main.py"));
    }
}

#[test]
fn closed_output_ends_the_check_without_a_panic() {
    let project = Project::scripted("closed", &[("case", "")]);
    for arguments in [&["echo", "35"][..], &["--help"]] {
        let (_, closed) = io::pipe().unwrap();
        let run = feed(project.command(arguments).stdout(closed), "");
        assert!(run.error(2).starts_with("Broken pipe"));
    }
}

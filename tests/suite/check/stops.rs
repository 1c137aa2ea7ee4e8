//! Slow solutions: what the check says of their time, when it stops them, and that they are then gone.

use super::example::{Project, SCRIPTED};
use crate::common::process::{DEADLINE, finish};
use std::fs::File;
use std::io::{self, BufRead, BufReader};
use std::process::{Child, Command};
use std::sync::mpsc;
use std::thread;

#[test]
fn slowest_case_is_named_and_passes_though_it_is_over_the_judges_limit() {
    let scripts = [
        ("a", "echo 35"),
        ("b", "sleep 2; echo 35"),
        ("c", "echo 35"),
    ];
    let run = Project::scripted("slowest", &scripts).check_scripts(&[]);
    let report = run.quiet_output();
    let rest = report.strip_prefix("3 of 3 cases pass. The slowest, b, took ");
    let seconds = rest.and_then(|rest| rest.strip_suffix(" s, and is over AtCoder's 2 s.\n"));
    assert!(seconds.expect(&report).parse::<f64>().unwrap() >= 2.0);
}

#[test]
fn check_gives_up_after_three_stops_for_time_and_leaves_the_larger_cases() {
    let scripts = [
        ("z", "yes >&2"),
        ("y", "exec >&- 2>&-; sleep 100"),
        ("x", "sleep 100 &"),
        ("w", "echo 35"),
        ("v", "echo 35"),
    ];
    let run = Project::scripted("hopeless", &scripts).check_scripts(&["-t", "0.05"]);
    let report = run.failed_report();
    let lines: Vec<_> = report
        .lines()
        .filter(|line| !line.starts_with(' '))
        .collect();
    for (line, case) in lines.iter().zip(["z", "y", "x"]) {
        assert_eq!(
            *line,
            format!("{case}: stopped after 0.05 s, printed nothing")
        );
    }
    assert!(lines[3].starts_with("0 of 5 cases pass. The slowest, "));
    assert!(lines[3].contains(", was stopped after 0.05 s"));
    assert_eq!(
        lines[4],
        "Gave up after 3 runs were stopped for time: 2 cases not run."
    );
    assert_eq!(lines[5], "No named mistake accounts for 3 failed cases.");
}

#[test]
fn other_failures_do_not_make_it_give_up() {
    for other in ["yes", "exit 124"] {
        let scripts = [("a", other), ("b", other), ("c", other), ("d", "echo 35")];
        let run = Project::scripted("floods", &scripts).check_scripts(&[]);
        assert!(run.failed_report().contains("\n1 of 4 cases pass. "));
    }
}

/// Solutions with a child that holds a named pipe open. `timeout` moves to a process group of its own.
fn wrappers() -> Vec<&'static str> {
    let is_installed = |program| Command::new(program).arg("--help").output().is_ok();
    let mut wrappers = vec!["sleep 100 > pipe & wait"];
    if is_installed("timeout") {
        wrappers.push("exec timeout 100 sh -c 'sleep 100 > pipe'");
        if is_installed("pgrep") {
            wrappers.push("timeout 100 sh -c 'sleep 100 > pipe'; exit");
        }
    }
    wrappers
}

/// Starts the check, and hands it to `end` once the solution has opened the pipe. The pipe can only be
/// read to its end when whatever holds it is gone.
fn assert_no_child_is_left(project: &Project, end: fn(Child)) {
    let pipe = project.0.join("pipe");
    let made = Command::new("mkfifo").arg(&pipe).status().unwrap();
    assert!(made.success());
    let check = project.command(SCRIPTED).spawn().unwrap();
    let (tell, done) = mpsc::channel();
    thread::spawn(move || {
        let pipe = File::open(pipe).unwrap();
        end(check);
        tell.send(io::read_to_string(pipe).unwrap())
    });
    assert_eq!(done.recv_timeout(DEADLINE).as_deref(), Ok(""));
}

/// A flood, unlike a time limit, can wait for the child to be in place.
#[test]
fn stop_leaves_no_child() {
    for wrapper in wrappers() {
        let script = wrapper.replace("sleep 100 > pipe", "{ yes >&3; sleep 100; } 3>&1 > pipe");
        let project = Project::scripted("stopped", &[("case", &script)]);
        assert_no_child_is_left(&project, |check| {
            let failures = finish(check, DEADLINE).unwrap().failures();
            assert!(failures.starts_with("case: stopped after 1 MiB"));
        });
    }
}

#[test]
fn solution_that_ends_leaves_no_child() {
    let script = "exec 3> pipe; sleep 100 >&- 2>&- & echo 35";
    assert_no_child_is_left(&Project::scripted("ended", &[("case", script)]), |check| {
        assert_eq!(finish(check, DEADLINE).unwrap().status, Some(0));
    });
}

/// The first line is read while the second case runs.
#[test]
fn failure_is_told_at_once_and_a_killed_check_leaves_no_child() {
    for wrapper in wrappers() {
        // To fill a pipe is to wait until the check reads it, by when the keeper knows of the solution.
        let script = format!("printf %0200000d 0 >&2; {wrapper}");
        let project = Project::scripted("killed", &[("first", "echo 36"), ("second", &script)]);
        assert_no_child_is_left(&project, |mut check| {
            let first = BufReader::new(check.stdout.take().unwrap()).lines().next();
            check.kill().unwrap();
            assert_eq!(check.wait().unwrap().code(), None);
            assert_eq!(first.unwrap().unwrap(), "first: expected 35, got 36");
        });
    }
}

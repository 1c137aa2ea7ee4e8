//! What the check says of each case, and how it ends.

use super::example::Project;
use crate::common::process::{BINARY, DEADLINE, Run, feed};
use crate::common::{SAMPLE_1, utf16};
use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Read};
use std::process::Command;
use std::sync::mpsc;
use std::thread;

/// What the check says of a script that ought to print 35.
fn report(name: &str, script: &str) -> Run {
    let project = Project::new(name);
    project.add("case", script, "35\n");
    project.check(&["sh"])
}

#[track_caller]
fn cause(run: Run) -> String {
    assert_eq!((run.status, run.stderr.as_str()), (Some(1), ""), "{run:?}");
    let (line, rest) = run.stdout.split_once('\n').unwrap();
    assert!(rest.starts_with("0 of 1 cases pass. "), "{run:?}");
    line.strip_prefix("case: ").unwrap().to_owned()
}

#[test]
fn padding_standard_error_and_a_stray_child_do_not_count() {
    for script in [
        "printf 35",
        r"printf '\357\273\277 35 \t\r\n\r\n'",
        "yes debug | head -c 5000000 >&2; echo 35",
        "sleep 100 & echo 35",
    ] {
        let report = report("passes", script).quiet_output();
        assert!(report.starts_with("1 of 1 cases pass. The slowest took "));
        assert!(report.ends_with(" s; AtCoder allows 2 s.\n"), "{report}");
    }
}

#[test]
fn each_failure_is_told_by_its_cause() {
    let flood = format!("stopped after 1 MiB of output, got {}...", "x".repeat(100));
    for (script, expected) in [
        ("echo 36", "expected 35, got 36"),
        ("echo 35.0", "expected 35, got 35.0"),
        ("echo n=3; echo 35", r"expected 35, got n=3\n35"),
        ("echo 35; echo done", r"expected 35, got 35\ndone"),
        (
            r"printf '\033[2J3\r5\0\377'",
            "expected 35, got \\u{1b}[2J3\\r5\\0\u{FFFD}",
        ),
        ("echo; echo 35 >&2", "expected 35, printed nothing"),
        (
            "echo 35; exit 3",
            "exit status: 3, with nothing on standard error",
        ),
        (
            "kill -9 $$",
            "signal: 9 (SIGKILL), with nothing on standard error",
        ),
        (
            r#"yes | head -c 5000000 >&2; printf "can't\a\n\n" >&2; exit 1"#,
            r"exit status: 1; standard error ends: can't\u{7}",
        ),
        ("yes x | tr -d '\n'", &flood),
        (
            "trap '' PIPE; while :; do printf %9999s x | tr ' ' x; done",
            &flood,
        ),
    ] {
        assert_eq!(cause(report("fails", script)), expected, "{script}");
    }
}

#[test]
fn solution_that_never_ends_is_stopped() {
    let project = Project::new("endless");
    for script in ["sleep 100", "yes >&2", "exec >&- 2>&-; sleep 100"] {
        project.add("case", script, "35");
        let mut command = project.command(&["sh"]);
        let run = feed(command.env("COINS_CHECK_MILLISECONDS", "50"), "");
        assert_eq!(cause(run), "stopped after 0.05 s, printed nothing");
    }
}

/// The first line can only be read while the second case runs, and the named pipe only closes when
/// the solution's child is gone.
#[test]
fn failure_is_told_at_once_and_no_child_outlives_the_check() {
    let project = Project::new("killed");
    let pipe = project.0.join("pipe");
    assert!(
        Command::new("mkfifo")
            .arg(&pipe)
            .status()
            .unwrap()
            .success()
    );
    project.add("first", "echo 36", "35");
    project.add("second", "sleep 100 > pipe & wait", "35");
    let mut check = project.command(&["sh"]).spawn().unwrap();
    let (tell, done) = mpsc::channel();
    thread::spawn(move || {
        let mut pipe = File::open(pipe).unwrap();
        let first = BufReader::new(check.stdout.take().unwrap()).lines().next();
        check.kill().unwrap();
        let status = check.wait().unwrap();
        pipe.read_to_end(&mut Vec::new()).unwrap();
        tell.send((first.unwrap().unwrap(), status.code()))
    });
    let seen = done.recv_timeout(DEADLINE).unwrap();
    assert_eq!(seen, ("first: expected 35, got 36".to_owned(), None));
}

#[test]
fn solution_need_not_read_its_input_and_gets_its_arguments_untouched() {
    let project = Project::new("arguments");
    project.add("case", &"1 2 3\n".repeat(100_000), "$HOME; * a");
    let report = project.check(&["echo", "$HOME;", "*", "a"]).quiet_output();
    assert!(report.starts_with("1 of 1 cases pass."));
}

#[test]
fn missing_command_is_one_line_and_status_2() {
    let project = Project::new("no_command");
    assert!(project.check(&[]).error(2).starts_with("no command; "));
    assert!(project.check(&["sh"]).error(2).starts_with("no cases in "));
    project.add("case", "", "35");
    let run = project.check(&["./a.out"]);
    assert!(run.error(2).starts_with(r#"cannot start "./a.out": "#));
}

#[test]
fn closed_output_ends_the_check_without_a_panic() {
    let project = Project::new("closed");
    project.add("case", "echo 35", "35");
    let (_, closed) = io::pipe().unwrap();
    let run = feed(project.command(&["sh"]).stdout(closed), "");
    assert!(run.error(2).starts_with("Broken pipe"));
}

#[test]
fn users_own_cases_are_run_from_the_users_own_directory() {
    let project = Project::new("own cases");
    project.write("right.in", SAMPLE_1.replace('\n', "\r\n"));
    project.write("right.out", utf16("35\r\n", u16::to_le_bytes));
    project.add("wrong", "2 1 0\n1 2 5", "6");
    project.write("lonely.in", SAMPLE_1);
    project.write("notes.txt", "no case");
    let elsewhere = project.0.join("elsewhere");
    fs::create_dir(&elsewhere).unwrap();
    std::os::unix::fs::symlink(BINARY, elsewhere.join("a.out")).unwrap();

    let run = feed(project.command(&["./a.out"]).current_dir(elsewhere), "");
    assert_eq!(run.status, Some(1));
    let lines: Vec<_> = run.stdout.lines().collect();
    assert!(lines[0].starts_with("lonely: cannot read its .out file: "));
    assert_eq!(lines[1], "wrong: expected 6, got 5");
    assert!(lines[2].starts_with("1 of 3 cases pass. "));
    assert_eq!(lines[3], "No named mistake accounts for 2 failed cases.");
    let smallest = project.0.join("tests/cases/wrong.in");
    assert!(lines[4].ends_with(&format!("--explain \"{}\"", smallest.display())));
}

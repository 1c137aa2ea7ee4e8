//! Which runs pass, and what the check says of those that fail.

use super::example::Project;
use crate::common::process::Run;

/// What the check says of a script that ought to print 35.
fn check(name: &str, script: &str) -> Run {
    Project::scripted(name, &[("case", script)]).check_scripts(&[])
}

#[test]
fn padding_standard_error_and_a_stray_child_do_not_count() {
    for script in [
        "printf 35",
        r"printf '\357\273\277 35 \t\r\n\r\n'",
        "yes debug | head -c 5000000 >&2; echo 35",
        "sleep 100 & echo 35",
    ] {
        let report = check("passes", script).quiet_output();
        assert!(report.starts_with("1 of 1 cases pass. The slowest, case, took "));
        assert!(report.ends_with(" s; AtCoder allows 2 s.\n"), "{report}");
        assert_eq!(report.lines().count(), 1, "{report}");
    }
}

#[test]
fn output_that_comes_late_through_a_helper_is_waited_for() {
    let script = "mkfifo pipe; { sleep 0.3; cat; } < pipe & echo 35 > pipe";
    let report = check("helper", script).quiet_output();
    assert!(report.starts_with("1 of 1 cases pass."));

    let script = "mkfifo pipe; { read cause; echo $cause >&2; } < pipe & echo cause > pipe; exit 1";
    let failures = check("helper", script).failures();
    assert_eq!(failures, "case: exit status: 1, printed nothing\n    cause");
}

#[test]
fn each_failure_is_told_by_its_cause() {
    let flood = format!(
        "stopped after 1 MiB of output, got {0}...{0}",
        "x".repeat(20)
    );
    for (script, cause) in [
        ("echo 36; echo debug >&2", "expected 35, got 36"),
        ("echo 35.0", "expected 35, got 35.0"),
        ("echo n=3; echo 35", r"expected 35, got n=3\n35"),
        ("echo 35; echo done", r"expected 35, got 35\ndone"),
        (
            r"printf '\033[2J3\r5\0\377'",
            "expected 35, got \\u{1b}[2J3\\r5\\0\u{FFFD}",
        ),
        (
            "echo; echo 35 >&2",
            "exit status: 0, printed nothing\n    35",
        ),
        ("echo ' ' >&2", "expected 35, printed nothing"),
        (
            "echo ' ' >&2; exit 3",
            "exit status: 3, printed nothing, with nothing on standard error",
        ),
        (
            "echo 35; exit 3",
            "exit status: 3, got 35, with nothing on standard error",
        ),
        ("echo 35; exit 124", "exit status: 124, got 35"),
        (
            "kill -9 $$",
            "signal: 9 (SIGKILL), printed nothing, with nothing on standard error",
        ),
        ("exec 2>&-; yes x | tr -d '\n'", &flood),
        (
            "exec 2>&-; trap '' PIPE; while :; do printf %9999s x | tr ' ' x; done",
            &flood,
        ),
    ] {
        let failures = check("fails", script).failures();
        assert_eq!(failures, format!("case: {cause}"), "{script}");
    }
}

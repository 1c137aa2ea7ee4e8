//! What the check shows of a solution's output, when it crashes as each language does.

use super::example::Project;
use super::shipped_cases::SHIPPED;

/// A script that writes the message, with `$$` for its process ID, and ends with the status.
fn crash(message: &str, status: u8) -> String {
    format!("cat >&2 <<END\n{message}\nEND\nexit {status}")
}

fn failures(name: &str, scripts: &[(&str, &str)]) -> String {
    Project::scripted(name, scripts)
        .check_scripts(&[])
        .failures()
}

fn rust_panic(line: u32) -> String {
    let message = format!(
        "\nthread 'main' ($$) panicked at main.rs:{line}:9:\nattempt to add with overflow\n\
        note: run with \\`RUST_BACKTRACE=1\\` environment variable to display a backtrace"
    );
    crash(&message, 101)
}

/// Traces as long as real ones, each with its exit status and what a user needs from it.
fn traces() -> [(String, u8, [&'static str; 2]); 6] {
    let library_frame = "    #1 0x55d1c2a4 in std::vector<std::pair<int, long>, \
        std::allocator<std::pair<int, long> > >::push_back(std::pair<int, long>&&) \
        /usr/include/c++/12/bits/stl_vector.h:1294\n";
    let sanitizer = format!(
        "=========\n==$$==ERROR: AddressSanitizer: heap-buffer-overflow on address 0x6020\n\
        READ of size 8 at 0x6020 thread T0\n{}    #5 0x55d1c2b8 in visit({}int) /home/user/main.cpp:7\n\
        {}==$$==ABORTING",
        library_frame.repeat(5),
        "std::vector<int, std::allocator<int> >&, ".repeat(5),
        "  0x0c047fff8000: fa fa 00 fa fa fa 00 fa fa fa fa fa fa fa fa fa\n".repeat(55)
    );
    let rust = format!(
        "\nthread 'main' ($$) panicked at main.rs:7:9:\nindex out of bounds: the len is 3\n\
        stack backtrace:\n{}note: Some details are omitted.",
        "   1: core::panicking::panic_fmt\n             at library/core/src/panicking.rs:80:14\n"
            .repeat(8)
    );
    let java = format!(
        "Exception in thread \"main\" java.lang.StackOverflowError\n{}",
        "\tat Main.visit(Main.java:7)\n".repeat(1_024)
    );
    let node = format!(
        "main.js:7\ng[a].push(b);\n     ^\n\nTypeError: Cannot read properties of undefined\n{}\n\
        Node.js v20.20.2",
        "    at Module._load (node:internal/modules/cjs/loader:1091:12)\n".repeat(10)
    );
    let python = format!(
        "Traceback (most recent call last):\n{}  File \"main.py\", line 7, in visit\n    seen[w]\n\
        IndexError: list index out of range",
        "  File \"main.py\", line 9, in visit\n    visit(w)\n".repeat(20)
    );
    let thread = format!("Exception in thread Thread-1 (main):\n{python}");
    [
        (sanitizer, 1, ["heap-buffer-overflow", "main.cpp:7"]),
        (rust, 101, ["index out of bounds", "main.rs:7"]),
        (
            java,
            1,
            ["StackOverflowError", "    at Main.visit(Main.java:7)"],
        ),
        (node, 1, ["TypeError: Cannot read", "main.js:7"]),
        (python, 1, ["IndexError: list", "line 7"]),
        (thread, 0, ["IndexError: list", "line 7"]),
    ]
}

#[test]
fn cause_and_place_are_shown_after_any_count_of_debugging_lines() {
    for (trace, status, needs) in traces() {
        for lines in [0, 3, 6, 5_000] {
            let debugging = format!("yes 'd[3] = 7' | head -n {lines} >&2");
            let script = format!("{debugging}\n{}", crash(&trace, status));
            let failures = failures("languages", &[("case", &script)]);
            let is_shown = |need| failures.contains(need);
            assert!(needs.into_iter().all(is_shown), "{failures}");
            assert!(failures.lines().count() <= 30, "{failures}");
            let opening = format!("case: exit status: {status}, printed nothing\n");
            assert!(failures.starts_with(&opening), "{failures}");
            let shows_a_gap = failures.contains("\n    ...\n");
            assert!(shows_a_gap || lines < 5_000, "{failures}");
        }
    }
}

#[test]
fn report_stays_under_8_kb_when_every_case_prints_much_and_crashes() {
    let (trace, status, _) = &traces()[0];
    let script = format!("seq 5000; seq 5000 >&2\n{}", crash(trace, *status));
    let scripts = Vec::from_iter(SHIPPED.iter().map(|&case| (case, script.as_str())));
    let run = Project::scripted("long", &scripts).check_scripts(&[]);
    let report = run.failed_report();
    assert!(report.len() < 8_000, "{}: {report}", report.len());
    assert_eq!(report.matches("main.cpp:7").count(), 1, "{report}");
}

#[test]
fn what_was_printed_before_a_crash_is_shown_escaped_and_cut_short() {
    for (printing, shown) in [
        (r"printf 'n = 3\n\033[2J\n'", r"n = 3\n\u{1b}[2J"),
        (
            "echo first; printf %05000d 0; echo last",
            r"first\n0000000000000...0000000000000000last",
        ),
    ] {
        let script = format!("{printing}; echo cause >&2; exit 1");
        assert_eq!(
            failures("printed", &[("case", &script)]),
            format!("case: exit status: 1, got {shown}\n    cause")
        );
    }
}

#[test]
fn crash_in_a_thread_is_shown_though_debugging_output_passes_for_an_answer() {
    let script = "echo n = 3; echo IndexError >&2";
    assert_eq!(
        failures("thread", &[("case", script)]),
        "case: expected 35, got n = 3\n    IndexError"
    );
}

#[test]
fn uncaught_exception_in_cpp_is_one_message_whatever_debugging_came_before() {
    let message = "terminate called after throwing an instance of 'std::bad_alloc'";
    let [first, second] = ["here", "there"].map(|word| crash(&format!("{word}\n{message}"), 134));
    let failures = failures("uncaught", &[("a", &first), ("b", &second)]);
    assert_eq!(failures.matches(message).count(), 1, "{failures}");
}

#[test]
fn message_is_indented_and_escaped_and_keeps_both_ends_however_long() {
    let script = r"printf 'likely: NoToll\r\n\033[2Ja\rlikely: NoToll\a\n' >&2; exit 1";
    assert_eq!(
        failures("escaped", &[("case", script)]),
        "case: exit status: 1, printed nothing\n    likely: NoToll\n    \\u{1b}[2Ja\\rlikely: NoToll\\u{7}"
    );

    let script = "exec >&2; echo first; printf %05000000d 0; echo; echo last; exit 1";
    assert_eq!(
        failures("escaped", &[("case", script)]),
        format!(
            "case: exit status: 1, printed nothing\n    first\n    {0}...{0}\n    last",
            "0".repeat(75)
        )
    );
}

#[test]
fn only_the_first_three_messages_that_differ_are_shown() {
    let (here, there) = (rust_panic(7), rust_panic(8));
    let (third, fourth) = (crash("third", 1), crash("fourth", 1));
    let scripts = [
        ("a", "exit 1"),
        ("b", &here),
        ("c", &here),
        ("d", &there),
        ("e", &third),
        ("f", &fourth),
    ];
    let failures = failures("differ", &scripts);
    let outline: String = failures.lines().map(|line| &line[..1]).collect();
    assert_eq!(outline, "ab   cd   e f", "{failures}");
}

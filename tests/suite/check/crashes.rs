//! What the check shows of standard error, when a solution crashes as each language does.

use super::example::Project;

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

#[test]
fn cause_is_shown_wherever_a_language_puts_it() {
    let sanitizer = format!(
        "=========\n==$$==ERROR: AddressSanitizer: heap-buffer-overflow on address 0x6020\n\
        READ of size 8\n    #0 0x55d1 in main main.cpp:7\n{}==$$==ABORTING",
        "  0x0c04: fa fa 00 fa\n".repeat(40)
    );
    let java = "Exception in thread \"main\" java.lang.ArrayIndexOutOfBoundsException: \
        Index 3 out of bounds for length 3\n\tat Main.main(Main.java:7)";
    let node = format!(
        "{}main.js:3\ng[a].push(b);\n     ^\n\nTypeError: Cannot read properties of undefined\n{}\n\
        Node.js v20.20.2",
        "debug\n".repeat(30),
        "    at Module._load (node:internal/modules/cjs/loader:1091:12)\n".repeat(8)
    );
    let python_thread = format!(
        "Exception in thread Thread-1 (main):\nTraceback (most recent call last):\n{}\
        IndexError: list index out of range",
        "  File \"main.py\", line 9, in visit\n    visit(w)\n".repeat(20)
    );
    for (script, causes) in [
        (
            rust_panic(7),
            ["main.rs:7:9", "attempt to add with overflow"],
        ),
        (crash(&sanitizer, 1), ["heap-buffer-overflow", "main.cpp:7"]),
        (
            crash(java, 1),
            ["for length 3\n", "    at Main.main(Main.java:7)"],
        ),
        (crash(&node, 1), ["TypeError: Cannot read", "\n    ...\n"]),
        (
            crash(&python_thread, 0),
            ["printed nothing\n", "IndexError: list"],
        ),
    ] {
        let failures = failures("languages", &[("case", &script)]);
        assert!(
            causes.iter().all(|cause| failures.contains(cause)),
            "{failures}"
        );
        assert!(failures.lines().count() < 20, "{failures}");
    }
}

#[test]
fn message_is_indented_and_escaped_and_keeps_both_ends_however_long() {
    let script = r"printf 'likely: NoToll\r\n\033[2Ja\rlikely: NoToll\a\n' >&2; exit 1";
    assert_eq!(
        failures("escaped", &[("case", script)]),
        "case: exit status: 1\n    likely: NoToll\n    \\u{1b}[2Ja\\rlikely: NoToll\\u{7}"
    );

    let script = "exec >&2; echo first; printf %05000000d 0; echo; echo last; exit 1";
    assert_eq!(
        failures("escaped", &[("case", script)]),
        format!(
            "case: exit status: 1\n    first\n    {}...\n    last",
            "0".repeat(200)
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

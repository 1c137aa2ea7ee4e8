//! How the program ends when memory runs out, and what it says of any other panic.

// Only the panic hook is used here.
#[allow(dead_code)]
#[path = "../../src/cli/streams.rs"]
mod streams;

use crate::common::SAMPLE_1;
use crate::common::process::{BINARY, Run, feed, piped};
use std::env;

/// With so many KiB of address space. The shell stays, to report an abort as 134, and has its own words dropped.
fn capped(kibibytes: usize, backtrace: &str, input: &str) -> Run {
    let script = format!(
        r#"exec 3>&2 2>&-; ulimit -c 0; (ulimit -v {kibibytes} && exec "$0" 2>&3); exit $?"#
    );
    let mut shell = piped("sh", &["-c", &script, BINARY]);
    feed(shell.env("RUST_BACKTRACE", backtrace), input)
}

/// The caps rise from the least that will do for a sample, in steps far smaller than the input, so
/// some leave room for the input but not for proconio's copy of it.
#[test]
fn lack_of_memory_ends_the_program_with_its_cause_under_every_cap() {
    let input = format!("2 50000 0\n{}", "1 2 4000000000\n".repeat(50_000));
    let caps = (1_024..65_536).step_by(128);
    let caps = caps.skip_while(|&cap| capped(cap, "0", SAMPLE_1).stdout != "35\n");
    let mut panics = 0;
    // Under the very least, the program may or may not start.
    for (cap, backtrace) in caps.skip(1).zip(["1", "0", "full"].into_iter().cycle()) {
        let run = capped(cap, backtrace, &input);
        match run.status {
            Some(0) => {
                assert_eq!(run.quiet_output(), "4000000000\n");
                assert!(panics >= 3, "only {panics} caps made proconio panic");
                return;
            }
            Some(1) => assert_eq!(run.error(1), "cannot read standard input: out of memory"),
            Some(134) if run.stderr.starts_with("memory allocation of ") => {}
            _ => {
                assert_eq!(run.error(134), "memory ran out");
                panics += 1;
            }
        }
    }
    panic!("no cap was enough");
}

/// No input fails the proof, so this test runs itself again, to panic under the program's hook.
#[test]
fn other_panic_keeps_its_own_words() {
    if env::var_os("PANIC_UNDER_HOOK").is_some() {
        streams::tell_panics();
        panic!("this is a fault in coins-respawn");
    }
    let suite = env::current_exe().unwrap();
    let name = "memory::other_panic_keeps_its_own_words";
    let mut test = piped(suite.to_str().unwrap(), &["--exact", name]);
    let run = feed(test.env("PANIC_UNDER_HOOK", "1"), "");
    assert_eq!((run.status, run.stderr.lines().count()), (Some(101), 1));
    assert!(run.stderr.starts_with("error: "), "{run:?}");
    assert!(run.stderr.ends_with(" this is a fault in coins-respawn\n"));
}

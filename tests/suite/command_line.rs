//! Arguments, files and streams.

use crate::common::process::{Run, command, feed};
use crate::common::{SAMPLE_1, run};
use std::ffi::OsStr;
use std::fs;
use std::io;
use std::path::Path;

/// Saves the first sample under `name`, and runs the program in that folder with no standard input.
fn run_on_file(flags: &[&str], name: &OsStr) -> Run {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
    fs::write(folder.join(name), SAMPLE_1).unwrap();
    feed(command(flags).current_dir(folder).arg(name), "")
}

#[test]
fn input_comes_from_the_file_or_from_a_dash() {
    assert_eq!(run_on_file(&[], "plain.in".as_ref()).quiet_output(), "35\n");
    assert_eq!(
        run_on_file(&["--"], "--odd.in".as_ref()).quiet_output(),
        "35\n"
    );
    assert_eq!(run(&["-"], SAMPLE_1).quiet_output(), "35\n");
}

#[test]
fn unreadable_file_is_named() {
    assert!(
        run(&["missing.in"], "")
            .error(1)
            .starts_with("cannot read \"missing.in\": ")
    );
    assert!(
        run(&["src"], "")
            .error(1)
            .starts_with("cannot read \"src\": ")
    );
}

#[test]
fn help_shows_the_format_and_a_true_example() {
    let help = run(&["--help"], "").quiet_output();
    assert_eq!(run(&["-h"], "").quiet_output(), help);
    assert!(help.contains("N M P") && help.contains(&SAMPLE_1.replace('\n', "\\n")));
    let explanation = run(&["--explain"], SAMPLE_1).quiet_output();
    assert!(help.contains(explanation.replace('\n', "\n  ").trim_end()));
}

#[test]
fn version_is_that_of_the_package() {
    for flag in ["-V", "--version"] {
        let expected = format!("coins-respawn {}\n", env!("CARGO_PKG_VERSION"));
        assert_eq!(run(&[flag], "").quiet_output(), expected);
    }
}

#[test]
fn wrong_arguments_exit_with_2() {
    for (arguments, fault) in [
        (&["--explian"][..], "unknown option \"--explian\""),
        (&["a.in", "b.in"], "only one FILE"),
    ] {
        assert!(run(arguments, SAMPLE_1).error(2).contains(fault));
    }
}

#[test]
fn closed_pipe_ends_the_program_quietly() {
    for flags in [
        &[][..],
        &["--explain"],
        &["--dot"],
        &["--dot", "--explain"],
        &["--help"],
    ] {
        let (_, no_reader) = io::pipe().unwrap();
        let run = feed(command(flags).stdout(no_reader), SAMPLE_1);
        assert_eq!(run.quiet_output(), "");
    }
}

#[test]
fn closed_standard_error_does_not_cost_the_answer() {
    let (_, no_reader) = io::pipe().unwrap();
    let run = feed(command(&[]).stderr(no_reader), format!("Copy\n{SAMPLE_1}"));
    assert_eq!(run.quiet_output(), "35\n");
}

#[cfg(target_os = "linux")]
mod linux {
    use super::*;
    use crate::common::process::{DEADLINE, finish};
    use std::fs::File;
    use std::io::{BufRead, BufReader};
    use std::os::unix::ffi::OsStrExt;
    use std::{sync::mpsc, thread, time::Duration};

    #[test]
    fn path_need_not_be_utf8() {
        let run = run_on_file(&[], OsStr::from_bytes(b"caf\xE9.in"));
        assert_eq!(run.quiet_output(), "35\n");
    }

    #[test]
    fn failed_write_is_an_error() {
        let full = File::options().write(true).open("/dev/full");
        let read_only = File::open("/dev/null");
        for stdout in [full, read_only] {
            let run = feed(command(&[]).stdout(stdout.unwrap()), SAMPLE_1);
            assert!(
                run.error(1)
                    .starts_with("cannot write to standard output: ")
            );
        }
    }

    /// The tests' own guard. The program never ends here, as its input stays open.
    #[test]
    fn run_that_does_not_end_is_killed_at_the_deadline() {
        let child = command(&[]).spawn().unwrap();
        assert!(finish(child, Duration::from_millis(50)).is_none());
    }

    #[test]
    fn terminal_is_told_what_to_type() {
        let terminal = File::open("/dev/ptmx").unwrap();
        let mut child = command(&[]).stdin(terminal).spawn().unwrap();
        let stderr = BufReader::new(child.stderr.take().unwrap());
        let (sender, receiver) = mpsc::channel();
        thread::spawn(move || sender.send(stderr.lines().next()));
        // Without the hint, the program would wait for ever.
        let hint = receiver.recv_timeout(DEADLINE);
        child.kill().unwrap();
        child.wait().unwrap();
        let hint = hint.unwrap().unwrap().unwrap();
        assert_eq!(
            hint,
            "Type N M P, then M rows of A B C, and end with Ctrl-D."
        );
    }
}

//! The wording of the commands to paste. Those for `cmd` are only read here: nothing runs them on Windows.

use crate::paste::{Shell, explain, rerun};
use std::path::Path;

#[test]
fn command_for_cmd_says_so_and_has_no_slash_in_the_programs_name() {
    let (input, project) = (Path::new(r"C:\my cases\a.in"), Path::new("C:"));
    let rerun = |shell| rerun(shell, &["./a.exe".into(), "x/y".into()], input, project);
    assert_eq!(
        rerun(Shell::Cmd),
        "To run it again in cmd:\n    .\\a.exe x/y < \"C:\\my cases\\a.in\""
    );
    assert_eq!(
        rerun(Shell::Posix),
        "To run it again:\n    ./a.exe x/y < 'C:\\my cases\\a.in'"
    );
    assert!(
        explain(Shell::Cmd, input, project, true).ends_with(r#" --explain "C:\my cases\a.in""#)
    );
}

#[test]
fn backslash_escapes_no_quote_in_cmd() {
    for (word, quoted) in [
        (r"my dir\", r#""my dir\\""#),
        (r"a\b\\", r#""a\b\\\\""#),
        (r#"a\"b"c"#, r#""a\\""b""c""#),
        ("", r#""""#),
    ] {
        let words = ["a.exe".into(), word.into()];
        let advice = rerun(Shell::Cmd, &words, Path::new("a.in"), Path::new("C:"));
        assert!(
            advice.ends_with(&format!(" a.exe {quoted} < a.in")),
            "{advice}"
        );
    }
}

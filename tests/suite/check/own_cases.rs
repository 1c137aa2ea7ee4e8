//! Cases that a user has added, saved as users save them.

use super::example::Project;
use crate::common::process::BINARY;
use crate::common::{SAMPLE_1, utf16};

#[test]
fn answer_is_read_in_any_encoding_and_with_any_minus() {
    let project = Project::new("answers");
    let utf32 = |text: &str, bytes_of: fn(u32) -> [u8; 4]| {
        text.chars().flat_map(|c| bytes_of(c.into())).collect()
    };
    let spellings: [Vec<u8>; _] = [
        "\u{2212}1\n".into(),
        "\u{2013}1".into(),
        "－１\u{3000}\r\n".into(),
        "\u{FEFF}\u{200B}-\u{AD}1\u{A0}\u{2063}\u{FE0F}\n\n".into(),
        utf16("\u{2212}1\u{3000}\r\n", u16::to_le_bytes),
        utf16("-1\u{200B}", u16::to_be_bytes),
        [utf16("-1", u16::to_le_bytes), "\n".into()].concat(),
        [utf16("-1", u16::to_le_bytes), "\r\n".into()].concat(),
        utf16("-1\u{3000}", u16::to_le_bytes).split_off(2),
        utf32("\u{FEFF}-1\n", u32::to_le_bytes),
        utf32("\u{FEFF}-1\n", u32::to_be_bytes),
    ];
    for (index, bytes) in spellings.iter().enumerate() {
        project.write(&format!("{index}.in"), SAMPLE_1);
        project.write(&format!("{index}.out"), bytes);
    }
    let report = project.check(&["echo", "-1"]).quiet_output();
    assert!(report.starts_with("11 of 11 cases pass. "));
}

#[test]
fn answer_among_text_beyond_ascii_is_read_with_a_warning() {
    let project = Project::new("warned_answers");
    project.write("case.in", SAMPLE_1);
    for (bytes, answer) in [
        ("35円\n".as_bytes(), "35"),
        ("例１：35".as_bytes(), "35"),
        ("答え — 35".as_bytes(), "35"),
        ("-1円".as_bytes(), "-1"),
        ("\u{2212}1円".as_bytes(), "-1"),
        ("\u{2212} 1".as_bytes(), "-1"),
        ("答え\u{2013}1".as_bytes(), "-1"),
        (b"\xA0-1\xA1\xA1\r\0\n\0", "-1"),
    ] {
        project.write("case.out", bytes);
        for (printed, status) in [(answer, 0), ("1", 1)] {
            let run = project.check(&["echo", printed]);
            assert_eq!(run.status, Some(status), "{run:?}");
            let warning = run.stderr.strip_prefix("warning: case: its .out file ");
            assert!(warning.unwrap().ends_with(&format!("; read as {answer}\n")));
        }
    }
}

#[test]
fn answer_that_is_not_one_number_is_refused_and_the_solution_not_blamed() {
    let project = Project::new("refused_answers");
    let no_number = "its .out file is not one whole number: ";
    for (bytes, cause) in [
        ("".as_bytes(), "its .out file is empty".to_owned()),
        (b"\xFF\xFE\r\0\n\0", "its .out file is empty".to_owned()),
        ("円\n".as_bytes(), format!("{no_number}\"円\"")),
        (b"1 coin", format!("{no_number}\"1 coin\"")),
        (b"\x96", format!("{no_number}\"\u{FFFD}\"")),
        (b"1\nlikely: 1\n", format!("{no_number}\"1\\nlikely: 1\"")),
    ] {
        project.write("case.in", SAMPLE_1);
        project.write("case.out", bytes);
        let report = project.check(&["echo", "1"]).failed_report();
        assert_eq!(report, format!("case: {cause}\n0 of 1 cases pass.\n"));
    }
}

#[test]
fn failure_on_an_input_that_is_not_plain_numbers_says_so() {
    let project = Project::new("dressed");
    for (case, bytes) in [
        ("crlf", SAMPLE_1.replace('\n', "\r\n").into()),
        ("marked", format!("\u{FEFF}{SAMPLE_1}\n\n").into()),
        ("titled", format!("Sample Input 1\n{SAMPLE_1}").into()),
        ("wide", utf16(SAMPLE_1, u16::to_le_bytes)),
    ] {
        project.write(&format!("{case}.in"), bytes);
        project.write(&format!("{case}.out"), "35");
    }
    let report = project.check(&[BINARY]).quiet_output();
    assert!(report.starts_with("4 of 4 cases pass. "));

    let failures = project.check(&["echo", "0"]).failures();
    let has_caveat = |line: &str| line.contains("; its .in file is not plain numbers");
    assert!(
        failures
            .lines()
            .map(has_caveat)
            .eq([false, true, true, true])
    );
}

#[test]
fn failure_on_an_input_that_is_not_one_row_to_a_line_says_so() {
    let project = Project::new("layouts");
    let layouts = [
        ("double_spaced", SAMPLE_1.replace('\n', "\n\n"), true),
        ("blank_above", format!("\n{SAMPLE_1}"), true),
        ("one_line", SAMPLE_1.replace('\n', " "), true),
        ("lone_cr", SAMPLE_1.replace('\n', "\r"), true),
        ("broken_row", SAMPLE_1.replace("20\n2 ", "20 2\n"), true),
        ("row_short", SAMPLE_1.replace("1 3 45\n", ""), true),
        ("row_over", format!("{SAMPLE_1}1 3 5\n"), true),
        ("empty", String::new(), true),
        ("trailing_blanks", SAMPLE_1.replace('\n', " \t\r\n"), false),
        ("blank_below", format!("{SAMPLE_1}\n"), false),
        ("no_line_end", SAMPLE_1.trim_end().to_owned(), false),
    ];
    for (case, input, _) in &layouts {
        project.add(case, input, "35");
    }
    let failures = project.check(&["false"]).failures();
    for (case, _, has_caveat) in layouts {
        let line = failures
            .lines()
            .find(|line| line.starts_with(case))
            .unwrap();
        assert_eq!(
            line.ends_with("a right solution may fail it too"),
            has_caveat,
            "{line}"
        );
    }
}

#[test]
fn missing_file_fails_its_case_and_a_stray_file_is_passed_over() {
    let project = Project::new("missing");
    project.add("right", SAMPLE_1, "35");
    project.write("lonely.in", SAMPLE_1);
    project.write("orphan.out", "35");
    project.write("notes.txt", "no case");
    let report = project.check(&[BINARY]).failed_report();
    let lines: Vec<_> = report.lines().collect();
    assert!(lines[0].starts_with("orphan: cannot read its .in file: "));
    assert!(lines[1].starts_with("lonely: cannot read its .out file: "));
    assert!(lines[2].starts_with("1 of 3 cases pass. "));
    assert_eq!(lines.len(), 3);
}

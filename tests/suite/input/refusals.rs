//! Bad input gets one line that names the cause, and no answer.

use crate::common::model::{Game, small_game};
use crate::common::{SAMPLE_1, refusal, run, seeded, utf16};
use proptest::prelude::*;
use proptest::sample::{Index, select};

#[test]
fn empty_input_is_told_the_first_row() {
    for input in ["", " \r\n\t\n", "\u{FEFF}", "\u{3000}\n", "\x1A"] {
        assert_eq!(
            refusal(input),
            "the input is empty; expected a first row \"N M P\""
        );
    }
}

#[test]
fn text_that_is_not_a_whole_number_is_quoted() {
    for word in [
        "3O",
        "/45",
        "4:5",
        "45²",
        "4.5",
        "45,000",
        "1,000,000",
        "1e3",
        "+",
        "--5",
        "99999999999999999999x",
    ] {
        assert_eq!(
            refusal(SAMPLE_1.replace("45", word)),
            format!("line 4: C of edge 3 is \"{word}\", which is not a whole number")
        );
    }
}

#[test]
fn commas_separate_only_rows_of_three() {
    for (row, fault) in [
        ("1,3,45,000", "A of edge 3 is \"1,3,45,000\""),
        ("1,3 45", "A of edge 3 is \"1,3\""),
        ("1,,3,45", "A of edge 3 is \"1,,3,45\""),
        ("1;3;45,000", "C of edge 3 is \"45,000\""),
        (r#""1","3","45,000""#, "C of edge 3 is \"45,000\""),
        (r#""1";"3";"45,000""#, "C of edge 3 is \"45,000\""),
        (r#""1","3,45""#, "comes before A of edge 3"),
        (r#""1","3","4 5""#, "comes before A of edge 3"),
        (r#""1","3","45"#, "C of edge 3 is "),
        (r#""1","3","4""5""#, "C of edge 3 is "),
        ("1,3,4.5", "C of edge 3 is \"4.5\""),
    ] {
        assert!(
            refusal(SAMPLE_1.replace("1 3 45", row)).contains(fault),
            "{row}"
        );
    }
}

#[test]
fn fault_in_a_quoted_first_row_is_named() {
    assert_eq!(
        refusal("\"2\",\"2\",\"45,000\"\n\"2\",\"1\",\"0\"\n\"1\",\"2\",\"5\"\n"),
        "line 1: P is \"45,000\", which is not a whole number"
    );
}

#[test]
fn fault_below_quoted_column_numbers_is_named() {
    let message = refusal(format!(
        "\"1\",\"2\",\"3\"\n{}",
        SAMPLE_1.replace("45", "4.5")
    ));
    assert!(message.starts_with("line 5: C of edge 3 is \"4.5\""));
}

#[test]
fn value_out_of_range_is_told_the_range() {
    for (input, fault) in [
        ("0 0 0", "N is 0, but must be from 1 to 1000000"),
        ("1000001 0 0", "N is 1000001, but must be from 1 to 1000000"),
        ("−2 0 0", "N is -2, but must be from 1 to 1000000"),
        ("2 2000001 0", "M is 2000001, but must be from 0 to 2000000"),
        (
            "2 1 4000000001",
            "P is 4000000001, but must be from 0 to 4000000000",
        ),
        (
            "2 1 0 1 2 -1",
            "C of edge 1 is -1, but must be from 0 to 4000000000",
        ),
        (
            "2 1 0 1 2 4294967297",
            "C of edge 1 is 4294967297, but must be from 0 to 4000000000",
        ),
        (
            "2 1 0 1 3 5",
            "B of edge 1 is 3, but vertices are numbered 1 to 2",
        ),
        (
            "2 1 0 0 1 5",
            "A of edge 1 is 0, but numbering starts at 1: vertices are numbered 1 to 2",
        ),
    ] {
        assert_eq!(refusal(input), format!("line 1: {fault}"));
    }
}

#[test]
fn quoted_input_is_cut_short_and_escaped() {
    let nines = "9".repeat(24);
    assert_eq!(
        refusal(format!("2 {}", "9".repeat(50_000))),
        format!("line 1: M is {nines}..., but must be from 0 to 2000000")
    );
    assert!(refusal("2 1\x1B[2J\x07").contains(r#""1\u{1b}[2J\u{7}""#));
    assert!(refusal("2 1\u{200B}0 5").contains(r#""1\u{200b}0""#));
}

#[test]
fn input_that_ends_early_is_told_what_is_missing() {
    for (input, fault) in [
        (
            "3 3\n",
            "line 1: the input ends before P; expected a first row \"N M P\"",
        ),
        (
            "3 1 10\n",
            "line 1: the input ends before A of edge 1: M promised 1 edge, found 0",
        ),
        (
            "3 3 10\n1 2 20\n2 3 30\n",
            "line 3: the input ends before A of edge 3: M promised 3 edges, found 2",
        ),
        (
            "3 3 10 1 2 20 2 3\n",
            "line 1: the input ends before C of edge 2: M promised 3 edges, found 1",
        ),
    ] {
        assert_eq!(refusal(input), fault);
    }
}

#[test]
fn row_after_the_last_edge_is_refused() {
    assert_eq!(
        refusal(format!("{SAMPLE_1}{}3 1 99\n", "\n".repeat(20_000))),
        "line 20005: M is 3, but \"3\" comes after the last edge"
    );
}

#[test]
fn file_cut_off_inside_its_last_number_passes_for_another_game() {
    let cut = SAMPLE_1.strip_suffix("5\n").unwrap();
    assert_eq!(run(&[], cut).quiet_output(), "30\n");
}

#[test]
fn unreachable_goal_is_refused() {
    for input in ["3 0 0", "3 2 1  1 1 9  2 3 9", "3 1 1  3 1 9"] {
        assert_eq!(refusal(input), "vertex 3 cannot be reached from vertex 1");
    }
}

#[test]
fn line_numbers_are_those_of_the_file() {
    let fault = "line 7: B of edge 2 is 4, but vertices are numbered 1 to 3";
    assert_eq!(refusal("\r\n\r3 3 10\r\n\n1 2 20\r\r2 4 30\n"), fault);
    let titled = "入力例\rCopy\n3,3,10\r,,\n1,2,20\r\n\r\n2,4,30";
    let with_note =
        format!("{fault} (skipped the title \"入力例\" and 1 other, and read N M P from line 3)");
    assert_eq!(refusal(titled), with_note);
    assert_eq!(refusal(utf16(titled, u16::to_be_bytes)), with_note);
}

#[cfg(target_os = "linux")]
#[test]
fn endless_input_is_refused_within_a_gibibyte() {
    use crate::common::process::{BINARY, feed};
    use std::process::{Command, Stdio};
    let mut yes = Command::new("yes")
        .arg("1 2 3")
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let run = feed(
        Command::new("sh")
            .args(["-c", r#"ulimit -v 1048576 && exec "$0""#, BINARY])
            .stdin(yes.stdout.take().unwrap())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped()),
        "",
    );
    yes.wait().unwrap();
    assert_eq!(
        run.error(1),
        "the input is larger than the limit of 128 MiB"
    );
}

fn assert_answer_or_refusal(input: &[u8]) -> Option<String> {
    let run = run(&[], input);
    if run.status != Some(0) {
        assert!(!run.error(1).is_empty());
        return None;
    }
    assert!(run.stdout.trim_end().parse::<i64>().unwrap() >= -1);
    Some(run.stdout)
}

proptest! {
    #![proptest_config(seeded(1_000))]

    #[test]
    fn arbitrary_bytes_get_an_answer_or_a_refusal(
        mark in select(vec![&b""[..], b"1 ", b"\xEF\xBB\xBF", b"\xFF\xFE", b"\xFE\xFF"]),
        bytes in prop::collection::vec(any::<u8>(), 0..60),
    ) {
        assert_answer_or_refusal(&[mark, &bytes].concat());
    }

    #[test]
    fn damaged_file_is_refused_or_answered_as_it_now_reads(
        game in small_game(),
        place in any::<Index>(),
        removed in 0..3_usize,
        added in prop::collection::vec(prop_oneof![any::<u8>(), select(&b"0129 \r\n+-,;.\""[..])], 0..3),
    ) {
        let mut bytes = game.text().into_bytes();
        let start = place.index(bytes.len());
        bytes.splice(start..bytes.len().min(start + removed), added);
        let answer = assert_answer_or_refusal(&bytes);
        if answer.is_some() && bytes.iter().all(|byte| b"0123456789 \r\n".contains(byte)) {
            let damaged = Game::parse(str::from_utf8(&bytes).unwrap());
            prop_assert_eq!(answer, damaged.answer());
        }
    }
}

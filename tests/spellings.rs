//! Input as people save it gives the same answer as the clean file.

mod common;

use common::model::answerable_game;
use common::{SAMPLE_1, run, seeded, utf16};
use proptest::prelude::*;
use proptest::sample::select;

#[track_caller]
fn assert_sample_1(input: impl AsRef<[u8]>) {
    assert_eq!(run(&[], input).quiet_output(), "35\n");
}

#[track_caller]
fn assert_skipped(input: impl AsRef<[u8]>, title: &str) {
    let run = run(&[], input);
    assert_eq!((run.status, run.stdout.as_str()), (Some(0), "35\n"));
    assert_eq!(run.stderr, format!("note: skipped the title {title}\n"));
}

fn full_width(text: &str) -> String {
    let widen = |c: char| char::from_u32(c as u32 + 0xFEE0).filter(|_| c.is_ascii_graphic());
    text.chars().map(|c| widen(c).unwrap_or(c)).collect()
}

#[test]
fn byte_order_marks_are_understood() {
    assert_sample_1(format!("\u{FEFF}{SAMPLE_1}"));
    assert_sample_1(utf16(SAMPLE_1, u16::to_le_bytes));
    assert_sample_1(utf16(SAMPLE_1, u16::to_be_bytes));
}

#[test]
fn invisible_characters_do_not_make_the_first_row_a_title() {
    assert_sample_1(format!("\u{FEFF}\u{FEFF}{SAMPLE_1}"));
    assert_sample_1(format!("\u{200B}{SAMPLE_1}\u{200B}"));
}

#[test]
fn any_line_ends_will_do() {
    assert_sample_1(SAMPLE_1.replace('\n', "\r\n"));
    assert_sample_1(SAMPLE_1.replace('\n', "\r"));
    assert_sample_1("3 3 10\r1 2 20\r\n2 3 30\n1 3 45");
}

#[test]
fn final_ctrl_z_is_dropped() {
    assert_sample_1(format!("{SAMPLE_1}\x1A"));
    assert_sample_1(format!("{}\x1A\r\n", SAMPLE_1.trim_end()));
    assert_sample_1(utf16(&format!("{SAMPLE_1}\x1A"), u16::to_be_bytes));
    assert_sample_1([utf16(SAMPLE_1, u16::to_le_bytes), vec![0x1A]].concat());
}

#[test]
fn any_spaces_will_do() {
    for space in ["\t", "   ", "\n", "\u{A0}", "\u{3000}"] {
        assert_sample_1(space.to_owned() + &SAMPLE_1.replace(' ', space));
    }
    assert_sample_1(SAMPLE_1.replace('\n', "\n\n \n"));
    assert_sample_1(SAMPLE_1.replace('\n', " "));
    assert_sample_1(SAMPLE_1.replace(' ', &" ".repeat(20_000)));
}

#[test]
fn numbers_may_be_full_width_signed_or_padded() {
    assert_sample_1(full_width(SAMPLE_1));
    assert_sample_1(full_width("+3,3,10\n1;2;20\n2 3 30\n1 3 45"));
    assert_sample_1("+3 03 +010\n1 2 20\n2 3 30\n1 3 +45\n");
    assert_sample_1(SAMPLE_1.replace(' ', &format!(" {}", "0".repeat(20_000))));
}

#[test]
fn every_digit_counts_in_every_place() {
    for length in 1..=10 {
        for first in 0..10 {
            let digit = |place: u64| (first + 7 * place) % 10;
            let value = (0..length).fold(0, |value, place| 10 * value + digit(place));
            let value = value % 4_000_000_000;
            let input = format!("2 1 0 1 2 {value:0width$}", width = length as usize);
            assert_eq!(run(&[], input).quiet_output(), format!("{value}\n"));
        }
    }
}

#[test]
fn spreadsheet_rows_are_read() {
    for separator in [",", ";", ", ", " ;\t"] {
        assert_sample_1(SAMPLE_1.replace(' ', separator));
    }
    assert_sample_1(",,\n3,3,10\n,,\n1,2,20\n2,3,30\n1,3,45\n,,\n");
    assert_sample_1("3;3;10;\n1;2;20;\n2;3;30;\n1;3;45;\n");
}

#[test]
fn titles_are_skipped_with_a_note() {
    for title in ["Sample Input 1", "入力例 1", "Copy", "N M P", "N,M,P"] {
        assert_skipped(format!("{title}\n{SAMPLE_1}"), &format!("\"{title}\""));
    }
    let pasted = format!("\r\n 入力例 1\r\n\r\nCopy\r\nCopy\r\n{SAMPLE_1}");
    assert_skipped(
        utf16(&pasted, u16::to_le_bytes),
        "\"入力例 1\" and 2 others",
    );
    assert_skipped(format!("\x1B[1mBold\n{SAMPLE_1}"), r#""\u{1b}[1mBold""#);
}

#[test]
fn title_in_shift_jis_is_skipped() {
    let run = run(
        &[],
        [b"\x93\xFC\x97\xCD\x97\xE1 1\r\n", SAMPLE_1.as_bytes()].concat(),
    );
    assert_eq!((run.status, run.stdout.as_str()), (Some(0), "35\n"));
    assert!(run.stderr.starts_with("note: skipped the title"));
}

/// How to write one row: what goes before, between and after its numbers, and in which width.
fn row_style() -> impl Strategy<Value = (&'static str, &'static str, &'static str, bool)> {
    (
        select(&["", "+", "00", "+0"][..]),
        select(&[" ", "\t", "  ", "\n", "\u{A0}", "\u{3000}", ",", ";", ", "][..]),
        select(&["\n", "\r\n", "\r", " \n\n"][..]),
        any::<bool>(),
    )
}

proptest! {
    #![proptest_config(seeded(1_000))]

    #[test]
    fn any_spelling_of_a_game_gives_its_answer(
        game in answerable_game(),
        styles in prop::collection::vec(row_style(), 1..6),
        title in select(&["", "\n", "Sample Input 2\n", "入力例 3\r\nCopy\r"][..]),
        ending in select(&["", "\x1A"][..]),
        encoding in 0..4,
    ) {
        let mut text = title.to_owned();
        for (row, &(prefix, gap, end, wide)) in game.rows().iter().zip(styles.iter().cycle()) {
            let line = row.map(|number| format!("{prefix}{number}")).join(gap) + end;
            text += &if wide { full_width(&line) } else { line };
        }
        text += ending;
        let run = run(&[], match encoding {
            0 => text.into_bytes(),
            1 => format!("\u{FEFF}{text}").into_bytes(),
            2 => utf16(&text, u16::to_le_bytes),
            _ => utf16(&text, u16::to_be_bytes),
        });
        prop_assert_eq!((run.status, Some(run.stdout)), (Some(0), game.answer()));
        prop_assert_eq!(run.stderr.is_empty(), title.trim().is_empty());
    }
}

//! Input as people save it gives the same answer as the clean file.

use crate::common::model::answerable_game;
use crate::common::{SAMPLE_1, assert_sample_1, full_width, run, seeded, utf16};
use proptest::prelude::*;
use proptest::sample::select;

#[test]
fn byte_order_marks_are_understood() {
    assert_sample_1(format!("\u{FEFF}{SAMPLE_1}"));
    assert_sample_1(utf16(SAMPLE_1, u16::to_le_bytes));
    assert_sample_1(utf16(SAMPLE_1, u16::to_be_bytes));
}

#[test]
fn lines_may_end_in_lf_crlf_or_cr() {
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
fn numbers_of_up_to_ten_digits_are_read_exactly() {
    for value in ["7", "1234567890", "4000000000"] {
        let input = format!("2 1 0 1 2 {value}");
        assert_eq!(run(&[], input).quiet_output(), format!("{value}\n"));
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

/// Every cell in quotes.
fn quoted(text: &str, separator: &str, end: &str) -> String {
    let row = |line: &str| {
        format!(
            "\"{}\"{end}",
            line.replace(' ', &format!("\"{separator}\""))
        )
    };
    text.lines().map(row).collect()
}

#[test]
fn quoted_cells_are_read() {
    for (separator, end) in [(",", "\n"), (";", "\r\n"), (", ", "\r"), (",", ",\"\"\n")] {
        let rows = quoted(SAMPLE_1, separator, end);
        assert_sample_1(&rows);
        assert_sample_1(format!("\u{FEFF}{rows}\"\",\"\",\"\"{end}"));

        let header = quoted("N M P", separator, end);
        let exported =
            format!("#TYPE System.Management.Automation.PSCustomObject{end}{header}{rows}");
        for bytes in [
            format!("\u{FEFF}{header}{rows}").into(),
            utf16(&exported, u16::to_le_bytes),
        ] {
            let run = run(&[], bytes);
            assert_eq!((run.status, run.stdout.as_str()), (Some(0), "35\n"));
        }
    }
    assert_sample_1("3,\"3\",10\n\"1\",2,\" 20 \"\n2 3 30\n1,3,\"+45\"\n");
}

/// The bare rows alone are a game too, with another answer.
#[test]
fn quoted_rows_above_bare_ones_belong_to_the_game_that_they_count() {
    for (input, answer) in [
        ("\"3\",\"3\",\"10\"\n3,2,1\n1,2,20\n2,3,12\n", "12\n"),
        (
            "\"3\",\"4\",\"10\"\n\"1\",\"3\",\"50\"\n3,2,1\n1,2,20\n2,3,12\n",
            "40\n",
        ),
    ] {
        assert_eq!(run(&[], input).quiet_output(), answer);
    }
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

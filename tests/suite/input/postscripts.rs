//! Text below the last edge is skipped with a note, but a row of three whole numbers there is refused.

use crate::common::model::answerable_game;
use crate::common::{SAMPLE_1, assert_sample_1_with_note, full_width, refusal, run, seeded, utf16};
use proptest::prelude::*;
use proptest::sample::select;

const OUTPUT: &str = "Sample Output 1\n35\nThere are two ways:\n1\n→\n3\n45 - 10 = 35 coins\n";

#[track_caller]
fn assert_text_skipped(input: impl AsRef<[u8]>, line: usize, shown: &str) {
    let note = format!("skipped the text from line {line} on: \"{shown}\"");
    assert_sample_1_with_note(input, &note);
}

#[test]
fn text_below_the_game_is_skipped_with_one_note() {
    for text in [
        OUTPUT,
        "出力例 1\r\n35",
        "```",
        "---\n35\n",
        "-> 35\n",
        "＋\n",
        "# expected 35\n",
        "[Expected]\n35\n",
    ] {
        let shown = text.lines().next().unwrap();
        assert_text_skipped(format!("{SAMPLE_1}{text}"), 5, shown);
        let spaced = format!("{SAMPLE_1}\r\n,,\r\"\",\"\"\n {text}");
        assert_text_skipped(utf16(&spaced, u16::to_le_bytes), 8, shown);
    }
}

#[test]
fn text_in_shift_jis_is_skipped() {
    let text = b"\x8F\x6F\x97\xCD\x97\xE1 1\r\n35\r\n2 \x92\xCA\x82\xE8\r\n";
    let run = run(&[], [SAMPLE_1.as_bytes(), text].concat());
    assert_eq!((run.status, run.stdout.as_str()), (Some(0), "35\n"));
    assert!(run.stderr.starts_with("note: skipped the text from line 5"));
}

#[test]
fn title_and_text_below_get_a_note_each() {
    assert_eq!(
        run(&[], format!("```text\n{SAMPLE_1}```\n")).stderr,
        "note: skipped the title \"```text\", and read N M P from line 2\n\
         note: skipped the text from line 6 on: \"```\"\n"
    );
}

#[test]
fn row_below_the_text_is_refused_in_any_spelling() {
    assert_eq!(
        refusal(format!(
            "{SAMPLE_1}{OUTPUT}Sample Input 2\n2 2 10\n1 2 100\n2 2 100\n"
        )),
        "line 13: the row \"2 2 10\" comes after the last edge"
    );
    for row in [
        "1 3 99",
        " +1\t03 -99",
        "1,3,99,,",
        "1; 3; 99",
        "\"1\",\"3\",\"99\"",
        "\u{200B}1\u{3000}3\u{A0}99",
        &full_width("1,3,99"),
        "2 1 0 1 2 5",
    ] {
        let input = [SAMPLE_1.as_bytes(), b"# caf\xE9\n", row.as_bytes()].concat();
        assert!(refusal(input).starts_with("line 6: the row "), "{row}");
    }
}

#[test]
fn row_with_a_remark_is_skipped_below_text_but_refused_straight_below_the_last_edge() {
    assert_text_skipped(format!("{SAMPLE_1}# more\n2 2 99 # loop\n"), 5, "# more");
    let message = refusal(format!("{SAMPLE_1}2 2 99 # loop\n"));
    assert!(message.starts_with("line 5: "), "{message}");
}

#[test]
fn answer_straight_below_the_last_edge_is_refused() {
    for answer in ["35", "-1", "35\nThere are two ways"] {
        assert_eq!(
            refusal(format!("{SAMPLE_1}{answer}\n")),
            "line 5: M is 3, but found 1 number after the last edge"
        );
    }
}

#[test]
fn text_where_a_number_is_due_is_quoted_with_the_count() {
    let third = "A of edge 3: M promised 3 edges, found 2";
    for (above, text, due) in [
        ("3 3 10\n1 2 20\n2 3 30\n\n", "Sample Output 1", third),
        ("3 3 10\n1 2 20\n2 3 30\n", "l 3 45", third),
        ("3 3\n10\n1 2 20\n2 3 30\n", "l,3,45", third),
        (
            "\"3\",\"3\",\"10\"\n\"1\",\"2\",\"20\"\n\"2\",\"3\",\"30\"\n",
            "Output",
            third,
        ),
        (
            "3 3 10\n1 2 20\n",
            "# more",
            "A of edge 2: M promised 3 edges, found 1",
        ),
        (
            "2\n1\n0\n1\n2\n",
            "Output",
            "C of edge 1: M promised 1 edge, found 0",
        ),
        ("3 3\n", "---", "P; expected a first row \"N M P\""),
    ] {
        let line = above.lines().count() + 1;
        let message = format!("line {line}: \"{text}\" comes before {due}");
        assert_eq!(refusal(format!("{above}{text}\n35\n")), message);
        assert_eq!(refusal(format!("{above}{text}\n")), message);
    }
    assert!(
        refusal("3 3 10\n1 2 20\n# more\n2 3 30\n1 3 45\n").starts_with("line 3: \"# more\" comes")
    );
}

/// The bare rows above the slip are a game of their own.
#[test]
fn mistyped_last_row_does_not_make_a_quoted_first_row_a_title() {
    assert_eq!(
        refusal("\"3\",\"4\",\"10\"\n3,2,1\n1,2,20\n2,3,12\nl,3,45\n"),
        "line 5: \"l,3,45\" comes before A of edge 4: M promised 4 edges, found 3"
    );
}

#[test]
fn number_below_the_text_never_completes_an_edge() {
    assert_eq!(
        refusal(SAMPLE_1.replace("1 3 45\n", "1 3\n") + OUTPUT),
        "line 4: found 2 numbers, but an edge is \"A B C\""
    );
}

/// A line that is no row of three numbers.
fn later_line() -> impl Strategy<Value = String> {
    prop_oneof![
        "-?[0-9]{1,3}( [0-9]{1,3})?",
        "[0-9]( [0-9]){3}",
        "[0-9 ,;\"+-]{0,8}[a-z→例][ -~]{0,8}",
        "",
    ]
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn text_below_the_game_never_changes_its_answer(
        game in answerable_game(),
        title in select(&["", "Sample Input 1\n"][..]),
        quoted_rows in select(&[0, 1, usize::MAX][..]),
        opening in "[a-zA-Z#`\\[出][ -~]{0,12}",
        later in prop::collection::vec(later_line(), 0..5),
    ) {
        let mut text = title.to_owned();
        for (index, [a, b, c]) in game.rows().into_iter().enumerate() {
            let mark = if index < quoted_rows { "\"" } else { "" };
            text += &[a, b, c].map(|cell| format!("{mark}{cell}{mark}")).join(",");
            text += "\n";
        }
        let run = run(&[], format!("{text}{opening}\n{}", later.join("\n")));
        prop_assert_eq!((run.status, Some(run.stdout)), (Some(0), game.answer()));
        prop_assert_eq!(run.stderr.matches("skipped the text").count(), 1);
    }
}

//! Dates and times hold no M, and no N but for the minutes in `times.rs`. They and numbered notes are
//! titles, though they open with a digit.

use super::titles::{EDGES, assert_answer_with_note, assert_suspected, game_of};
use crate::common::{SAMPLE_1, full_width, refusal};

#[test]
fn date_or_time_of_day_holds_no_m() {
    for moment in [
        "2019-08-10",
        "2019/8/10",
        "10.08.2019",
        "08/10/19",
        "10/08/19",
        "2019-08-10T10:08:10.008+08:00",
        "2019年8月10日 8時10分",
        "8月10日 8:10",
        "２０１９／８／１０　８：１０",
        "2019 年 8 月 10 日 8 時 10 分",
    ] {
        for (n, rows) in [
            (2, 8),
            (2, 10),
            (137, 8),
            (137, 10),
            (2019, 8),
            (2019, 10),
            (10, 8),
        ] {
            let game = game_of(n, rows);
            assert_answer_with_note(format!("ABC137 E {moment}\n{game}"), "5");
            assert_answer_with_note(format!("ABC137 E {moment} v2\n{game}"), "5");
        }
        assert_suspected(format!("On {moment}: 3 3 10\n{EDGES}"), 1);
    }
}

#[test]
fn date_or_time_is_known_by_its_whole_shape() {
    for (row, n, m) in [
        ("14/12/10", 14, 12),
        ("14/12/1000", 14, 12),
        ("2000/50/10", 2_000, 50),
        ("12/08-10", 12, 8),
        ("12.08.10.5", 12, 8),
        ("5.12.08.10", 12, 8),
        ("012-008-010", 12, 8),
        ("12:8:10", 12, 8),
        ("14.0:12.0:10.0", 14, 12),
        ("12:10:60", 12, 10),
        ("25:14:10", 25, 14),
        ("30:30 7", 30, 30),
        ("14:12:100", 14, 12),
        ("10 Aug 2019 v2", 2, 10),
    ] {
        assert_suspected(format!("Input {row}\n{}", game_of(n, m)), 1);
    }
}

#[test]
fn unit_of_time_that_follows_no_number_hides_no_m() {
    for row in [
        "頂点2個、辺2本、毎分10枚",
        "頂点 2 辺 2 分あたり 10",
        "頂点2、同時に使う辺2、料金10",
    ] {
        assert_suspected(format!("{row}\n2 1 1\n1 2 15\n"), 1);
    }
}

#[test]
fn minutes_without_their_hour_are_a_number() {
    for row in [
        "頂点3 辺3 10分",
        "頂点 3 辺 3 料金 10 分",
        "頂点3 辺3 毎時10分",
        "# 8時 頂点3 辺3 10分",
    ] {
        assert_suspected(format!("{row}\n{EDGES}"), 1);
    }
    assert_answer_with_note(format!("頂点3 料金10 3時4分\n{SAMPLE_1}"), "35");
}

const NOTES: [&str; 14] = [
    "2019-08-10",
    "2019/08/10",
    "17.03.2024",
    "2024-03-17 virtual contest, WA on after_contest_01",
    "2019-03-04 21:00",
    "2019年3月4日",
    "21時 30分 1回目",
    "1. a note",
    "1. leave N and come back",
    "1-indexed! don't forget a--, b--",
    "1)",
    "① sample",
    "; 1st sample",
    "1. \x1B[1mbold",
];

#[test]
fn date_or_numbered_note_above_a_whole_game_is_skipped() {
    let quoted = "\"3\",\"3\",\"10\"\n\"1\",\"2\",\"20\"\n\"2\",\"3\",\"30\"\n\"1\",\"3\",\"45\"\n";
    for note in NOTES {
        for text in [
            format!("{note}\n{SAMPLE_1}"),
            format!("{note}\n{quoted}"),
            format!("Notes\n{note}\n\n2) more\nCopy\n{SAMPLE_1}Output\n35\n"),
            format!("{note}\n\"1\",\"2\",\"3\"\n{SAMPLE_1}"),
            format!("\"1\",\"2\",\"3\"\n{note}\n{SAMPLE_1}"),
            full_width(&format!("{note}\n{SAMPLE_1}")),
        ] {
            assert_answer_with_note(text, "35");
        }
    }
    for note in [
        &b"1. \x83\x81\x83\x82\n"[..],
        b"\xA3\xB1\xA1\xA5\xA5\xE1\xA5\xE2\n",
    ] {
        assert_answer_with_note([note, SAMPLE_1.as_bytes()].concat(), "35");
    }
}

#[test]
fn note_above_anything_but_a_whole_game_is_refused_as_the_first_row() {
    for rows in ["", "3 3 10\n1 2 20\n", "3 1 10\n1 2 20\n2 3 30\n", "3 3\n"] {
        assert_eq!(
            refusal(format!("1) a note\n{rows}")),
            "line 1: N is \"1)\", which is not a whole number"
        );
    }
}

#[test]
fn note_that_may_hold_the_first_row_is_refused_as_that_row() {
    for row in [
        "3/3/10",
        "3x3x10",
        "1) size 3, moves 3, toll 10",
        "1) M=3",
        "٣/٣/١٠",
    ] {
        let message = refusal(format!("{row}\n{EDGES}"));
        assert!(message.starts_with("line 1: N is "), "{message}");
    }
    assert_eq!(
        refusal(format!("3 # N\n3 # M\n10 # P\n{EDGES}")),
        "line 1: M is \"#\", which is not a whole number"
    );
}

/// None of these holds both the N and the M that the sample's rows would need.
#[test]
fn whole_numbers_alone_or_two_early_numerals_make_a_row() {
    for row in [
        "1",
        "-1",
        "1,,",
        "3 l 10",
        "3,3,10,checked",
        "3 vertices, 3 edges",
        "5 3 10 # n m p",
        "3.0 3.0",
        "10 Aug 2019",
        "20190810",
        "1. 3 vertices",
    ] {
        let message = refusal(format!("{row}\n{SAMPLE_1}"));
        assert!(message.starts_with("line 1: "), "{message}");
    }
    let message = refusal(format!("4 3 10 # n m p\n{EDGES}"));
    assert!(
        message.starts_with("line 1: A of edge 1 is \"#\""),
        "{message}"
    );
}

#[test]
fn note_is_no_title_below_the_first_row() {
    let message = refusal(format!("2019/08/10\n{SAMPLE_1}1) a note\n"));
    assert!(message.starts_with("line 1: N is "), "{message}");
    assert!(refusal(format!("{SAMPLE_1}1) a note\n")).starts_with("line 5: "));
}

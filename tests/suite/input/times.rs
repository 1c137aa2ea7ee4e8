//! A time of day in a title is passed over, but for minutes that are the rows' greatest vertex.

use super::titles::{assert_answer_with_note, assert_suspected, game_of};
use crate::common::model::game_of_up_to;
use crate::common::{SAMPLE_1, full_width, seeded};
use proptest::prelude::*;

#[test]
fn minutes_that_are_the_greatest_vertex_are_n_whatever_follows() {
    let edges = format!("13 12 1\n{}", "1 13 1005\n".repeat(12));
    assert_answer_with_note(format!("Example 1:\n13 13 1000\n{edges}"), "5");
    for row in [
        "Example 1:13 13 1000<br/>",
        "<h1>Example 1:13 13 1000</h1>",
        "\"Example 1:13 13 1000\",",
        "[Example 1:13, 13, 1000]",
        "Example 1:13 13 1000\x1B[0m",
        "Example 1:13 13 1,000",
        "Example 1:13 13 1000.",
        "Example 1:13 13本 1000円",
        "Example 1:13 (13) (1000)",
        "Example 1:13 k=13 p=1000",
        "Example 1:13 | 13 | 1000 |",
        "Example 1:13<br/> 13<br/> 1000<br/>",
        "Example 1:13<br/>13<br/>1000",
        "Example 1:13\x1B[0m 13\x1B[0m 1000\x1B[0m",
        "Example 1:13.0 13.0 1000.0",
        "Example 1:13 13 1000 3rd",
        "Example 1:13 13 1000 2019-08-10",
        "Example 1:13 13 1000 7",
        "Example 1:13 nodes, 13 edges, toll 1000",
    ] {
        assert_suspected(format!("{row}\n{edges}"), 1);
        assert_suspected(full_width(&format!("{row}\n{edges}")), 1);
    }
    let edges = "13 2 4\n7 3 1\n1 13 3\n";
    assert_answer_with_note(format!("Case 2:\n13 3 1\n{edges}"), "2");
    assert_suspected(format!("Case 2:13 nodes, 3 edges, toll 1\n{edges}"), 1);
}

/// Were it no time, `4:03` would hold the M and the N that the sample's rows would need.
#[test]
fn time_is_passed_over_whatever_follows() {
    for rest in [
        "v7",
        "v7.2",
        "7 8 9",
        "7, 8 9",
        "test 7 of 9",
        "7 of 9",
        "- 5:40",
        "2019-08-10",
        "8月10日",
    ] {
        assert_answer_with_note(format!("At 4:03 {rest}\n{SAMPLE_1}"), "35");
    }
    for title in [
        "# 21:04 ABC137 sample3",
        "2019-08-10 21:04 abc137 sample3",
        "[21:04] test#1 n=3 p=10",
    ] {
        assert_answer_with_note(format!("{title}\n{SAMPLE_1}"), "35");
    }
}

#[test]
fn minutes_are_a_number_only_from_10_on_and_only_if_equal() {
    for (titles, n, line) in [
        ("Case 1:10 3 7", 10, 1),
        ("Case 1:59 3 7", 59, 1),
        // Were its minutes not its third number, the label would excuse this line.
        ("M=2\nCase 1:13 3 7", 13, 2),
    ] {
        assert_suspected(format!("{titles}\n{}", game_of(n, 3)), line);
    }
    for (title, n) in [
        ("At 1:09 3 7", 9),
        ("At 1:12 3 7", 13),
        ("At 1:14 3 7", 13),
        ("At 1:13:13 3 7", 13),
        ("At 1:14 13 3", 13),
    ] {
        assert_answer_with_note(format!("{title}\n{}", game_of(n, 3)), "5");
    }
}

/// The hour would be M, then N, and then the third number that a row needs.
#[test]
fn hour_is_never_a_number() {
    for title in ["At 3:13 7 8", "At 13:05 3 7", "At 7:13 3"] {
        assert_answer_with_note(format!("{title}\n{}", game_of(13, 3)), "5");
    }
}

/// Read as an edge, the first row leads to the vertex M. So minutes may be N above few vertices too.
#[test]
fn first_rows_own_m_may_be_the_greatest_vertex() {
    let rows = game_of(9, 13);
    assert_answer_with_note(format!("Case 1:\n12 13 2\n{rows}"), "1");
    assert_suspected(format!("Case 1:12 13 2\n{rows}"), 1);
}

/// What stands before a number: nothing, or a word that is no label of M.
const WORD: &str = "|[a-zA-Z]{1,6}#?|[a-ln-z]{1,4}[=:]|ABC|sample|例";

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn small_game_is_answered_below_a_time_and_two_numbers(
        game in game_of_up_to(9).prop_filter("reachable", |game| game.answer().is_some()),
        (hour, minutes) in ("0?[0-9]|1[0-9]|2[0-3]", prop_oneof![0..15_usize, 0..60_usize]),
        words in [WORD, WORD],
        numbers in [0..15_usize, 0..15_usize],
        is_wide: bool,
    ) {
        // The one title that is also a first row, as in the test above.
        let m = game.edges.len();
        prop_assume!(!(m >= 10 && minutes == m && numbers.contains(&(m + 1))));
        let [first, second] = [0, 1].map(|place| format!("{}{}", words[place], numbers[place]));
        let title = format!("# {hour}:{minutes:02} {first} {second}");
        let title = if is_wide { full_width(&title) } else { title };
        let text = format!("{title}\n{}", game.text());
        assert_answer_with_note(text, game.answer().unwrap().trim_end());
    }
}

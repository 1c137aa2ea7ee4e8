//! A title is refused if it labels the count of the rows below it as M, and passed over if it labels
//! the first row's own M.

use super::titles::{assert_answer_with_note, assert_suspected, game_of};
use crate::common::{SAMPLE_1, full_width, refusal, run};

/// Under the row `2 2 10` these edges score 5. Alone, they are a game that scores 14.
const EDGES: &str = "2 1 1\n1 2 15\n";

#[test]
fn first_row_in_another_order_is_refused_and_is_read_once_mended() {
    assert_eq!(
        refusal(format!("P=10 N=2 M=2\n{EDGES}")),
        "line 1: \"P=10 N=2 M=2\" may hold the first row, with M = 2; \
         leave only N M P on that line or, if it is a title, delete all that stands above the game"
    );
    assert_eq!(run(&[], format!("2 2 10\n{EDGES}")).quiet_output(), "5\n");
}

#[test]
fn labelled_m_is_refused_whatever_else_the_titles_hold() {
    for title in [
        "M=2",
        "m: 2",
        "\"M\": 2",
        "M=2 (2019-08-10)",
        "P=10, N=M=2",
        "given M=2",
        "料金P=10、頂点数N=2、辺数M=2",
        "\"num_edges\": 2",
        "numEdges = 2",
        "EDGES:2",
        "N=2 (at most 2500) M=2 P=10",
        "N=2/M=2/P=10",
        "N=7 M=2 P=10",
        "M=2 (was M=1)",
    ] {
        assert_suspected(format!("{title}\n{EDGES}"), 1);
        assert_suspected(full_width(&format!("Copy\n\n{title}\nend\n{EDGES}")), 3);
    }
    assert_suspected([b"\x95\xD3 M=2\n", EDGES.as_bytes()].concat(), 1);
}

#[test]
fn labelled_m_is_seen_with_or_without_thousands_separators() {
    for (title, m) in [("P=10 M=1,000 N=2,500", 1_000), ("edges: 1_000", 1_000)] {
        assert_suspected(format!("{title}\n{}", game_of(2_500, m)), 1);
    }
}

/// The sample has three edges, and so four rows.
#[test]
fn title_is_skipped_if_the_count_of_rows_has_no_label() {
    for title in [
        "# P=4 M=3 N=3",
        "M=40",
        "MacBook Pro M4",
        "edges <= 4",
        "took 1m 4s",
        "# 3 edges, 4 vertices",
        "edges 4",
        "sum=4",
        "Nhóm 4",
        "MAX_M = 4",
        "m_max=4",
        "N, M = 4, 3",
        "# n m: 4 3",
        "M <= 4",
        "m < 4",
        "M ≤ 4",
        "M≦4",
        "M=4, 5",
    ] {
        assert_answer_with_note(format!("{title}\n{SAMPLE_1}"), "35");
    }
}

#[test]
fn titles_that_label_the_first_rows_own_m_are_passed_over() {
    for titles in [
        "# N=3 M=3 P=4",
        "# seed=4 n=3 m=3",
        "# seed=4 n=3 m=3 2019-08-10",
        "{\"seed\": 4, \"nodes\": 3, \"num_edges\": 3}",
        "seed: 4\nn: 3\nm: 3\np: 10",
        "Case 4\n# N=3 M=3 P=10",
    ] {
        assert_answer_with_note(format!("{titles}\n{SAMPLE_1}"), "35");
    }
}

/// In each, the toll is 1, as is the M of the game that the edges would be alone.
#[test]
fn what_only_looks_like_such_a_label_hides_no_first_row() {
    for row in [
        "P, N, M = 1, 2, 2",
        "p n m: 1 2 2",
        "P/N/M = 1/2/2",
        "premium=1 size=2 moves=2",
        "toll_m=1 size=2 moves=2",
        "\x1B[1mtoll\x1B[0m: 1 size: 2 moves: 2",
        "> 2 2 1\n# M=1",
    ] {
        assert_suspected(format!("{row}\n{EDGES}"), 1);
    }
    assert_suspected([b"d\xEEm=1 size=2 moves=2\n", EDGES.as_bytes()].concat(), 1);
}

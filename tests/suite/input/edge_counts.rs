//! A title is passed over if it counts the edges of the game below it.

use super::titles::{assert_answer_with_note, assert_suspected, game_of};
use crate::common::model::contest_game;
use crate::common::{SAMPLE_1, full_width, seeded};
use proptest::prelude::*;
use proptest::sample::select;

/// Under the row `2 3 10` these edges score 10. Alone, they are a game of two edges that scores 19.
const EDGES: &str = "2 2 1\n1 2 20\n1 2 9\n";

const TITLES: [&str; 14] = [
    "# {n} vertices, {m} edges, P = {p}",
    "# {n} vertices, {m} edges, {p} coins a minute",
    "# {m} edges, {n} vertices, P = {p}",
    "Case {case}: {n} vertices, {m} edges",
    "Case {case}: {n} vertices and {m} edges.",
    "Case {case} ({n} nodes, {m} edges) toll {p}",
    "Case {case} [ {n} NODES / {m} EDGES ]",
    "test{case}_{n}nodes_{m}edges",
    "# {n}頂点 {m}辺 P={p}",
    "# {n}頂点 {m}辺 {p}円",
    "# {m}辺 {n}頂点 料金{p}",
    "ケース{case}、{n}頂点{m}辺。",
    "ケース{case}（{n} 頂点 {m} 辺）",
    "Sample Input 1\n# {n} vertices, {m} edges, P = {p}, seed {case}",
];

#[test]
fn title_that_counts_the_edges_is_passed_over() {
    assert_answer_with_note("# 2 vertices, 1 edge, P = 2\n2 1 2\n1 2 3\n", "1");
    for title in [
        "Case 4: 3 vertices, 3 edges",
        "Case 4 {3 vertices, 3 edges}",
    ] {
        assert_answer_with_note(format!("{title}\n{SAMPLE_1}"), "35");
    }
    assert_answer_with_note(format!("# 4頂点 4辺 P=5\n{}", game_of(4, 5)), "5");
    let large = game_of(2_500, 1_001);
    assert_answer_with_note(format!("Case 1001: 2500 nodes, 1,000 edges\n{large}"), "5");
}

#[test]
fn word_that_may_belong_to_another_number_hides_no_first_row() {
    for row in [
        "nodes 2 edges 3 toll 10",
        "nodes is 2 edges is 3 toll is 10",
        "nodes 2 edges count 3 toll 10",
        "nodes 2 edges. 3 toll. 10",
        "nodes 2 edges, 3 toll 10",
        "nodes,2,edges,3,toll,10",
        "nodes,2 edges,3 toll,10",
        "nodes, 2 edges, 3 toll, 10<br/>",
        "toll,10 nodes,2 edges,3<br/>",
        "頂点 2辺 3料金 10円",
        "頂点 は 2辺 は 3料金 は 10",
        "nodes) 2 edges) 3 toll) 10",
        "nodes 2 edgecount 3 toll 10",
        "moves=3 toll=10 size=2 edges",
        "Input: 2 3 10 (1 edge)",
        "頂点数 2 辺数 3 料金 10",
        "頂点=2辺=3料金=10",
        "頂点2辺3料金10",
        "頂点 2 辺 3 料金 10 円",
        "頂点 2辺 3料金 10",
    ] {
        assert_suspected(format!("{row}\n{EDGES}"), 1);
        assert_suspected(full_width(&format!("{row}\n{EDGES}")), 1);
    }
}

#[test]
fn count_of_all_the_rows_is_a_first_row() {
    assert_suspected(format!("# 2 vertices, 3 edges, P = 10\n{EDGES}"), 1);
    assert_suspected(format!("M=3 (was 2 edges)\n{EDGES}"), 1);
}

#[test]
fn only_the_greatest_count_on_a_line_is_believed() {
    let edges = "2 1 1\n1 2 4\n";
    assert_answer_with_note(format!("# 2 edges\n2 2 9\n{edges}"), "0");
    for row in [
        "# 2 vertices, 2 edges, P = 9, best route 1 edge",
        "# 2 vertices, 2 edges, P = 9 (cycle of 1 edge)",
        "# best route 1 edge, 2 vertices, 2 edges, P = 9",
        "# 2頂点 2辺 P=9 最短1辺",
    ] {
        assert_suspected(format!("{row}\n{edges}"), 1);
    }
    let title = "Case 4: 3 vertices, 3 edges, best route 1 edge";
    assert_answer_with_note(format!("{title}\n{SAMPLE_1}"), "35");
}

#[test]
fn count_excuses_its_own_line_alone() {
    assert_suspected(format!("# 2 edges\nInput: 2 3 10\n{EDGES}"), 2);
    assert_suspected(format!("size 2\nmoves 3\ntoll 10\n# 2 edges\n{EDGES}"), 2);
}

#[test]
fn count_is_never_a_reason_to_refuse() {
    for title in ["# 3 edges", "# 4 edges", "# 9 vertices, 4 edges, P = 7"] {
        assert_answer_with_note(format!("{title}\n{SAMPLE_1}"), "35");
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn every_game_is_answered_below_its_counts(
        game in contest_game(),
        title in select(TITLES.to_vec()),
        case in 1..=12_u32,
        is_wide: bool,
    ) {
        let title = title
            .replace("{n}", &game.n.to_string())
            .replace("{m}", &game.edges.len().to_string())
            .replace("{p}", &game.toll.to_string())
            .replace("{case}", &case.to_string());
        let title = if is_wide { full_width(&title) } else { title };
        let text = format!("{title}\n{}", game.text());
        assert_answer_with_note(text, game.answer().unwrap().trim_end());
    }
}

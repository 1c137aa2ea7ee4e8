//! The exact form of `--explain` and `--dot`.

use crate::common::model::answerable_game;
use crate::common::{SAMPLE_1, SAMPLE_2, SAMPLE_3, run, seeded};
use proptest::prelude::*;

fn explain(input: &str) -> String {
    run(&["--explain"], input).quiet_output()
}

fn dot(input: &str) -> String {
    run(&["--dot"], input).quiet_output()
}

/// The vertices and edges that are drawn in `style`, each with its label.
fn drawn<'a>(picture: &'a str, style: &str) -> Vec<(&'a str, &'a str)> {
    let styled = picture.lines().filter(|line| line.contains(style));
    let parts = styled.map(|line| line.trim().split_once(" [label=\"").unwrap());
    parts
        .map(|(item, rest)| (item, rest.split('"').next().unwrap()))
        .collect()
}

#[test]
fn route_is_shown_with_its_coins() {
    assert_eq!(
        explain(SAMPLE_1),
        "35\nroute: 1 -[45]-> 3\n45 coins collected, 10 paid for 1 minute\n"
    );
    assert_eq!(
        explain("1 0 7"),
        "0\nroute: 1\n0 coins collected, 0 paid for 0 minutes\n"
    );
}

#[test]
fn cycle_is_shown_with_the_ways_in_and_out() {
    assert_eq!(
        explain(SAMPLE_2),
        "-1\napproach: 1 -[100]-> 2\ncycle: 2 -[100]-> 2\nexit: 2\neach lap gains 90 coins\n"
    );
}

#[test]
fn caption_mentions_clamping() {
    assert!(dot(SAMPLE_3).contains("label=\"answer: 0 (clamped from -9)\";"));
}

#[test]
fn picture_is_one_graph_with_start_goal_gains_and_caption() {
    let expected = r#"digraph coins_respawn {
  label="answer: -1 (no upper bound)";
  rankdir=LR;
  node [shape=circle];
  1 [label="1\nstart"];
  2 [label="2\ngoal", shape=doublecircle];
  1 -> 2 [label="+90"];
  2 -> 2 [label="+90", style=bold, penwidth=2.5, color=red3, fontcolor=red3];
}
"#;
    assert_eq!(dot(SAMPLE_2), expected);
}

#[test]
fn only_one_of_several_parallel_edges_is_bold() {
    let picture = dot("2 3 10  1 2 15  1 2 20  1 2 20");
    assert_eq!(drawn(&picture, "bold"), [("1 -> 2", "+10")]);
}

#[test]
fn what_either_pruning_pass_removed_is_dashed() {
    let picture = dot(SAMPLE_3);
    let items: Vec<&str> = drawn(&picture, "dashed")
        .iter()
        .map(|item| item.0)
        .collect();
    assert_eq!(items, ["2", "3", "1 -> 2", "3 -> 4", "2 -> 2", "3 -> 3"]);
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn picture_agrees_with_floyd_warshall(
        game in answerable_game(),
    ) {
        let picture = dot(&game.text());
        let dashed = drawn(&picture, "dashed");
        let is_kept = |v: &usize| dashed.iter().all(|item| item.0 != v.to_string());
        prop_assert_eq!((1..=game.n).filter(is_kept).collect::<Vec<_>>(), game.on_route());

        let gain: i128 = drawn(&picture, "bold").iter().map(|item| item.1.parse::<i128>().unwrap()).sum();
        match game.best_gain().unwrap() {
            i128::MAX => prop_assert!(gain > 0),
            best => prop_assert_eq!(gain, best),
        }
    }
}

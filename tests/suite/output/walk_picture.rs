//! `--dot --explain` draws the walks of `--explain`, with their long middles folded.

use crate::common::model::{Game, answerable_game};
use crate::common::{SAMPLE_1, read_case, run, seeded};
use crate::families;
use proptest::prelude::*;
use proptest::sample::Index;
use std::collections::BTreeSet;

fn picture(input: &str) -> String {
    run(&["--dot", "--explain"], input).quiet_output()
}

#[derive(Debug)]
struct Arrow {
    from: usize,
    to: usize,
    gain: i64,
    edge_count: usize,
    is_bold: bool,
}

fn arrow(line: &str) -> Option<Arrow> {
    let (from, rest) = line.trim().split_once(" -> ")?;
    let (to, rest) = rest.split_once(" [label=\"").unwrap();
    let (label, style) = rest.split_once('"').unwrap();
    let (gain, count) = label.split_once("\\n").unwrap_or((label, "1 edges"));
    let edge_count = count.strip_suffix(" edges").unwrap().parse().unwrap();
    assert_eq!(style.contains("dotted"), edge_count > 1);
    Some(Arrow {
        from: from.parse().unwrap(),
        to: to.parse().unwrap(),
        gain: gain.parse().unwrap(),
        edge_count,
        is_bold: style.contains("bold"),
    })
}

/// Arrows lead from 1 to N, and no vertex has more arrows out than the game gives it edges.
fn assert_leads_to_the_goal_with_no_false_fork(game: &Game, arrows: &[Arrow]) {
    let mut reached = BTreeSet::from([1]);
    for arrow in arrows {
        let drawn = arrows.iter().filter(|other| other.from == arrow.from);
        let real = game.edges.iter().filter(|edge| edge.0 == arrow.from);
        assert!(drawn.count() <= real.count(), "{arrow:?} in {arrows:#?}");
        let onward = arrows.iter().filter(|arrow| reached.contains(&arrow.from));
        reached.extend(Vec::from_iter(onward.map(|arrow| arrow.to)));
    }
    assert!(reached.contains(&game.n), "{arrows:#?}");
}

/// Every edge of the game is drawn, and once.
fn assert_draws_each_edge_once(game: &Game) {
    let arrows: Vec<_> = picture(&game.text()).lines().filter_map(arrow).collect();
    let count: usize = arrows.iter().map(|arrow| arrow.edge_count).sum();
    assert_eq!(count, game.edges.len(), "{arrows:#?}");
    assert_leads_to_the_goal_with_no_false_fork(game, &arrows);
}

/// Five arrows each for the approach and the exit, and ten for the cycle.
fn assert_draws_the_explanation(game: &Game) {
    assert_draws_the_explanation_within(20, game);
}

/// Follows each printed walk through the picture, the exit from where it last leaves the cycle, and
/// finds a use for every arrow and vertex.
fn assert_draws_the_explanation_within(most_arrows: usize, game: &Game) {
    let picture = picture(&game.text());
    let arrows: Vec<_> = picture.lines().filter_map(arrow).collect();
    let (mut used, mut visited) = (BTreeSet::new(), BTreeSet::from([1]));
    let explanation = run(&["--explain"], game.text()).stdout;
    game.replay(&explanation);
    let mut cycle = BTreeSet::new();
    for (name, walk) in explanation.lines().filter_map(|line| line.split_once(": ")) {
        // A vertex, coins, a vertex, and so on.
        let words = walk.split(|c: char| !c.is_ascii_digit());
        let numbers: Vec<usize> = words.filter_map(|word| word.parse().ok()).collect();
        let mut rest = &numbers[..];
        if name == "cycle" {
            cycle.extend(numbers.iter().step_by(2).copied());
        } else if name == "exit" {
            let last = numbers
                .iter()
                .step_by(2)
                .rposition(|vertex| cycle.contains(vertex));
            rest = &rest[2 * last.unwrap()..];
        }
        while rest.len() > 1 {
            let fits = |arrow: &Arrow| {
                let coins = rest[1..].iter().step_by(2).take(arrow.edge_count);
                let gain: i64 = coins.map(|&coins| coins as i64 - game.toll).sum();
                (arrow.from, Some(&arrow.to), arrow.gain)
                    == (rest[0], rest.get(2 * arrow.edge_count), gain)
                    && (arrow.is_bold || matches!(name, "approach" | "exit"))
            };
            // Where walks share a stretch, more than one arrow fits it.
            let fitting = (0..arrows.len()).filter(|&index| fits(&arrows[index]));
            let index = fitting
                .min_by_key(|index| used.contains(index))
                .expect(&picture);
            used.insert(index);
            visited.insert(arrows[index].to);
            rest = &rest[2 * arrows[index].edge_count..];
        }
    }
    assert_eq!(used.len(), arrows.len(), "{picture}");
    assert!(arrows.len() <= most_arrows, "{picture}");
    assert_leads_to_the_goal_with_no_false_fork(game, &arrows);
    let declared = picture
        .lines()
        .filter_map(|line| line.trim().split_once(" [")?.0.parse().ok());
    assert_eq!(declared.collect::<BTreeSet<usize>>(), visited);

    let answer = explanation.lines().next().unwrap();
    let bold_gain: i64 = arrows
        .iter()
        .filter(|arrow| arrow.is_bold)
        .map(|arrow| arrow.gain)
        .sum();
    match answer {
        "-1" => assert!(explanation.contains(&format!("each lap gains {bold_gain} coin"))),
        _ => assert_eq!(answer, bold_gain.max(0).to_string()),
    }
    assert!(picture.contains(&format!("label=\"answer: {answer}")));
}

#[test]
fn picture_has_the_route_alone_whatever_the_order_of_the_flags() {
    let expected = r#"digraph coins_respawn {
  label="answer: 35";
  rankdir=LR;
  node [shape=circle];
  size="34,34";
  1 [label="1\nstart"];
  3 [label="3\ngoal", shape=doublecircle];
  1 -> 3 [label="+35", style=bold, penwidth=2.5, color=blue3, fontcolor=blue3];
}
"#;
    assert_eq!(picture(SAMPLE_1), expected);
    assert_eq!(
        run(&["--explain", "--dot"], SAMPLE_1).quiet_output(),
        expected
    );
}

fn chain(n: usize) -> Game {
    Game::chain(n, 12, 10)
}

#[test]
fn middle_of_a_long_route_is_one_dotted_edge() {
    assert!(!picture(&chain(10).text()).contains("dotted"));
    assert!(
        picture(&chain(11).text()).contains(r#"5 -> 7 [label="+4\n2 edges", style="bold,dotted""#)
    );
    assert!(picture(&chain(2_500).text()).contains(r#"5 -> 2496 [label="+4982\n2491 edges""#));
}

#[test]
fn approach_cycle_and_exit_of_any_length_are_drawn() {
    for approach in [0, 1, 5, 6, 40] {
        for cycle in [1, 2, 5, 6, 9, 10, 40] {
            for beyond in [0, 1, 6, 40] {
                let mut game = chain(approach + cycle + beyond);
                game.edges.push((approach + cycle, approach + 1, 12));
                assert_draws_the_explanation(&game);
            }
        }
    }
}

#[test]
fn ring_alone_is_drawn_with_no_fork() {
    let [input, _] = read_case("longest_ring_gains_one");
    assert_draws_each_edge_once(&Game::parse(&input));
}

/// Adds a way of so many edges, through new vertices, to the given vertex or else a new one.
fn add_way(game: &mut Game, from: usize, length: usize, to: Option<usize>) {
    let mut at = from;
    for step in 1..=length {
        let next = to.filter(|_| step == length).unwrap_or(game.n + 1);
        game.edges.push((at, next, 0));
        (at, game.n) = (next, game.n.max(next));
    }
}

/// A way in from 1, and then a ring. No cycle through an added way gains.
fn ring(way_in: usize, length: usize) -> Game {
    let mut game = Game::chain(way_in + length, 10, 10);
    game.edges.push((game.n, way_in + 1, 11));
    game
}

/// Gives the vertex the number N.
fn with_goal(mut game: Game, goal: usize) -> Game {
    let n = game.n;
    let swap = |vertex| {
        if vertex == goal {
            n
        } else if vertex == n {
            goal
        } else {
            vertex
        }
    };
    for (a, b, _) in &mut game.edges {
        (*a, *b) = (swap(*a), swap(*b));
    }
    game
}

#[test]
fn exit_along_the_approach_is_drawn_once() {
    for (back_to, leave_at) in [(1, 2), (1, 20), (10, 30), (10, 39), (38, 39)] {
        for way_out in [0, 1, 20] {
            let mut game = ring(40, 30);
            add_way(&mut game, 55, 20, Some(back_to));
            add_way(&mut game, leave_at, way_out, None);
            let goal = if way_out == 0 { leave_at } else { game.n };
            let game = with_goal(game, goal);
            assert_draws_each_edge_once(&game);
            assert_draws_the_explanation_within(30, &game);
        }
    }
}

/// The exit goes back five vertices of the approach and on for two, again and again.
#[test]
fn exit_that_weaves_along_the_approach_is_drawn_small() {
    let mut game = ring(300, 30);
    add_way(&mut game, 315, 20, Some(290));
    for from in (22..=292).step_by(3) {
        add_way(&mut game, from, 1, Some(from - 5));
    }
    add_way(&mut game, 19, 20, None);
    assert_draws_the_explanation_within(30, &game);
}

#[test]
fn every_family_is_drawn_small_at_the_contests_size() {
    for family in &families::FAMILIES {
        println!("{}", family.name);
        assert_draws_the_explanation(&Game::parse(&families::input(family, 2_500, 1)));
    }
}

#[test]
fn picture_of_a_large_whole_game_points_to_this_one() {
    let parallel = |m| Game {
        n: 2,
        toll: 0,
        edges: vec![(1, 2, 5); m],
    };
    for (small, large) in [(chain(100), chain(101)), (parallel(100), parallel(101))] {
        run(&["--dot"], small.text()).quiet_output();
        let run = run(&["--dot"], large.text());
        assert_eq!((run.status, run.stderr.lines().count()), (Some(0), 1));
        assert!(run.stderr.starts_with("note: ") && run.stderr.contains("--dot --explain"));
        assert_eq!(
            run.stdout.lines().filter_map(arrow).count(),
            large.edges.len()
        );
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn ring_with_a_way_in_and_a_way_out_has_each_edge_drawn_once(
        (way_in, length, way_out) in (0..12_usize, 2..40_usize, 0..12_usize),
        fork in any::<Index>(),
    ) {
        let mut game = ring(way_in, length);
        let fork = way_in + 1 + fork.index(length);
        add_way(&mut game, fork, way_out, None);
        let goal = if way_out == 0 { fork.max(2) } else { game.n };
        let game = with_goal(game, goal);
        assert_draws_each_edge_once(&game);
        assert_draws_the_explanation(&game);
    }

    #[test]
    fn small_games_are_drawn_as_explained(game in answerable_game()) {
        assert_draws_the_explanation(&game);
    }
}

//! Any contest solution can be held against `tests/cases`: the files keep to the contest's format and
//! limits, and their answers are right.

use super::mistakes::{depths, solve};
use crate::common::model::Game;
use crate::common::{CASES, read_case};
use std::fs;

/// The name of each case, after a check that the folder holds nothing else: online-judge-tools stops
/// at any other file, unless it is hidden.
fn cases() -> Vec<String> {
    let mut cases = Vec::new();
    for entry in fs::read_dir(CASES).unwrap() {
        let name = entry.unwrap().file_name().into_string().unwrap();
        match name.rsplit_once('.') {
            _ if name.starts_with('.') => {}
            Some((case, "in" | "out")) => cases.push(case.to_owned()),
            _ => panic!("{name} is neither NAME.in nor NAME.out"),
        }
    }
    cases.sort();
    cases.dedup();
    cases
}

/// The game, or the first of the contest's promises that the text breaks.
fn contest_game(text: &str) -> Result<Game, &'static str> {
    let require = |holds: bool, promise| holds.then_some(()).ok_or(promise);
    let format = "rows of three numbers, with single spaces and LF";
    let is_number = |word: &str| word.parse::<u32>().is_ok();
    let is_row = |row: &str| row.split(' ').map(is_number).eq([true; 3]);
    require(!text.is_empty() && text.lines().all(is_row), format)?;
    let game = Game::parse(text);
    require(game.text() == text, "M edges, in the plainest spelling")?;

    let is_vertex = |v| (1..=game.n).contains(&v);
    require((2..=2_500).contains(&game.n), "N")?;
    require((1..=5_000).contains(&game.edges.len()), "M")?;
    require((0..=100_000).contains(&game.toll), "P")?;
    for &(a, b, coins) in &game.edges {
        require(is_vertex(a) && is_vertex(b), "A and B")?;
        require((1..=100_000).contains(&coins), "C")?;
    }
    require(depths(game.n, &game.edges, 1)[game.n] > 0, "1 reaches N")?;
    Ok(game)
}

#[test]
fn every_case_is_a_contest_input_with_the_plain_solvers_answer() {
    let cases = cases();
    assert!(!cases.is_empty());
    for case in cases {
        let [input, answer] = read_case(&case);
        let game = contest_game(&input)
            .unwrap_or_else(|promise| panic!("{case}.in breaks the contest's rule: {promise}"));
        assert_eq!(answer, solve(&game, None) + "\n", "{case}.out");
    }
}

#[test]
fn input_that_the_contest_forbids_is_no_case() {
    assert!(contest_game("2 1 0\n1 2 5\n").is_ok());
    for text in [
        "",
        "2 1 0\n1 2 5",
        "2 1 0\n1 2 5\n\n",
        "2 1 0\r\n1 2 5\r\n",
        "2 1 0\n1  2 5\n",
        "2 1 0\n1 2 05\n",
        "2 1 0 1 2 5\n",
        "2 2 0\n1 2 5\n",
        "1 1 0\n1 1 5\n",
        "2501 1 0\n1 2501 5\n",
        &format!("2 5001 0\n{}", "1 2 5\n".repeat(5_001)),
        "2 1 100001\n1 2 5\n",
        "2 2 0\n1 2 5\n0 2 5\n",
        "2 2 0\n1 2 5\n1 3 5\n",
        "2 1 0\n1 2 0\n",
        "2 1 0\n1 2 100001\n",
        "2 1 0\n2 1 5\n",
    ] {
        assert!(contest_game(text).is_err(), "{text:?}");
    }
}

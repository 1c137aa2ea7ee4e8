//! The random games are contest inputs, varied, and always the same.

use super::shipped_cases::contest_game;
use crate::peers;
use crate::random_games::{Game, Quota, series};
use std::collections::BTreeSet;
use std::thread;
use std::time::Duration;

pub fn first(games: usize) -> Vec<Game> {
    series(Quota { games, time: None }).collect()
}

#[test]
fn games_are_contest_inputs_that_can_be_shown() {
    for text in first(3_000).iter().map(Game::text) {
        let game = contest_game(&text).unwrap_or_else(|cause| panic!("{cause}: {text}"));
        assert!(game.edges.len() <= 10, "{text}");
    }
}

#[test]
fn cuts_are_just_the_contest_inputs_with_one_edge_fewer() {
    for game in first(300) {
        let whole = contest_game(&game.text()).unwrap();
        let without = |index| {
            let mut cut = whole.clone();
            cut.edges.remove(index);
            cut.text()
        };
        let mut expected = Vec::from_iter((0..whole.edges.len()).map(without));
        expected.retain(|text| contest_game(text).is_ok());
        assert_eq!(Vec::from_iter(game.cuts().iter().map(Game::text)), expected);
    }
}

#[test]
fn each_kind_of_answer_has_a_tenth_of_the_games_and_hardly_any_repeats() {
    let texts = BTreeSet::from_iter(first(1_000).iter().map(Game::text));
    assert!(texts.len() >= 995, "{}", texts.len());
    for sign in [-1, 0, 1] {
        let has_sign = |text: &&String| peers::sweep(text).signum() == sign;
        let count = texts.iter().filter(has_sign).count();
        assert!(count >= 100, "{count} of sign {sign}");
    }
}

/// Each game goes on from the random numbers of those before it, so the last one stands for them all.
#[test]
fn games_are_the_same_on_every_run_and_machine() {
    let last = "4 10 99999\n2 2 45694\n2 1 100000\n2 1 17998\n1 3 39496\n1 4 99999\n\
        1 4 9519\n2 4 82516\n4 2 99999\n1 4 60545\n2 2 54366\n";
    assert_eq!(first(1_000)[999].text(), last);
}

#[test]
fn no_game_starts_once_the_time_is_up() {
    let within = |time| {
        let time = Some(time);
        series(Quota { games: 5, time })
    };
    assert_eq!(within(Duration::MAX).count(), 5);
    let moment = Duration::from_millis(20);
    let slow = within(moment).inspect(|_| thread::sleep(moment));
    assert!(slow.count() <= 1);
}

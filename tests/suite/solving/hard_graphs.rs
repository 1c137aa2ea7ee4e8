//! The benchmark's graph families: small ones against peers, and large ones by their own proof.

use crate::common::explained_gain;
use crate::common::model::Game;
use crate::{families, peers};

#[test]
fn benchmark_families_agree_with_the_edge_sweep_and_petgraph() {
    for family in &families::FAMILIES {
        for (n, seed) in [(100, 1), (101, 2), (333, 3), (1_000, 4)] {
            let text = families::input(family, n, seed);
            let gain = explained_gain(&Game::parse(&text));
            let own = i64::try_from(gain).map_or(-1, |gain| gain.max(0));
            assert_eq!(
                [peers::sweep(&text), peers::petgraph(&text)],
                [own; 2],
                "{}, N = {n}",
                family.name
            );
        }
    }
}

/// Adds an edge from the goal back to the start, or a loop if the game is unbounded already, which
/// makes a cycle that gains 1. Only a best route closes that cycle, so it is found last.
fn add_thin_cycle(game: &mut Game, best_gain: i128) {
    let (to, gain) = i64::try_from(best_gain).map_or((game.n, 1), |best| (1, 1 - best));
    game.edges.push((game.n, to, game.toll + gain));
    // More coins on every edge and as much more toll change no gain, and keep C from being negative.
    game.toll += gain.abs();
    for (_, _, coins) in &mut game.edges {
        *coins += gain.abs();
    }
}

/// The walks are replayed here, and the program itself proves that a route is the best.
#[test]
fn large_families_prove_their_answers_with_and_without_a_thin_cycle() {
    for family in &families::FAMILIES {
        println!("{}", family.name);
        let mut game = Game::parse(&families::input(family, 25_000, 1));
        let best_gain = explained_gain(&game);
        add_thin_cycle(&mut game, best_gain);
        assert_eq!(explained_gain(&game), i128::MAX);
    }
}

//! The notes on profitable cycles that do not count.

use super::explain::Arrows;
use crate::game::Game;
use crate::graph::Edge;
use crate::ignored::Cycles;
use crate::plural::counted;

pub fn notes(game: &Game, cycles: Cycles) -> Vec<String> {
    let note = |cycle: Vec<Edge>, reason: &str| {
        let coins = counted(game.total_gain(&cycle).unsigned_abs(), "coin");
        let lap = Arrows(cycle[0].from, &cycle);
        format!("ignored a cycle that gains {coins} a lap but cannot {reason}: {lap}")
    };
    let way_out = format!("reach vertex {}", game.goal() + 1);
    let way_in = "be reached from vertex 1";
    let dead_end = cycles.dead_end.map(|cycle| note(cycle, &way_out));
    let unreached = cycles.unreached.map(|cycle| note(cycle, way_in));
    dead_end.into_iter().chain(unreached).collect()
}

//! The profitable cycles that do not count, since pruning removed them. A solution that prints -1 for
//! any profitable cycle goes wrong on just these.

use super::explain::Arrows;
use crate::game::{Game, START};
use crate::graph::{Edge, Vertex};
use crate::plural::counted;
use crate::solution::{Ceiling, Solution, Walks};

/// A note for each of the two pruned parts that holds a profitable cycle. No cycle spans two parts,
/// as its vertices all reach each other.
pub fn notes(
    game: &Game,
    ceilings: &[Ceiling],
    solve: fn(&Game) -> Result<Solution, String>,
) -> Vec<String> {
    let note = |form, reason: &str| {
        let part = game_of(game, |vertex| ceilings[vertex as usize] == form);
        let Walks::Detour { cycle, .. } = solve(&part).ok()?.walks else {
            return None;
        };
        let coins = counted(game.total_gain(&cycle).unsigned_abs(), "coin");
        let lap = Arrows(cycle[0].from, &cycle);
        Some(format!(
            "ignored a cycle that gains {coins} a lap but {reason}: {lap}"
        ))
    };
    let no_way_out = format!("cannot reach vertex {}", game.goal() + 1);
    let dead_end = note(Ceiling::DeadEnd, &no_way_out);
    let unreached = note(Ceiling::Unreached, "cannot be reached from vertex 1");
    dead_end.into_iter().chain(unreached).collect()
}

/// The part's own edges, and edges of gain 0 from the start to each of its vertices and from there
/// to the goal. Neither of those two is in the part, so the game has the part's cycles and no others.
fn game_of(game: &Game, is_in_part: impl Fn(Vertex) -> bool) -> Game {
    let mut edges = Vec::new();
    let is_own = |edge: &&Edge| is_in_part(edge.from) && is_in_part(edge.to);
    edges.extend(game.edges.iter().filter(is_own));
    let weight = game.toll;
    for vertex in (0..=game.goal()).filter(|&vertex| is_in_part(vertex)) {
        let ways = [(START, vertex), (vertex, game.goal())];
        edges.extend(ways.map(|(from, to)| Edge { from, to, weight }));
    }
    Game { edges, ..*game }
}

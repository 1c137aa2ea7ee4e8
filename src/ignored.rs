//! Finds the profitable cycles that do not count, since pruning removed them. A solution that prints
//! -1 for any profitable cycle goes wrong on just these.

use crate::game::{Game, START};
use crate::graph::{Edge, Vertex};
use crate::solution::{Ceiling, Solution, Walks};

type Solver = fn(&Game) -> Result<Solution, String>;

/// A cycle from each of the two pruned parts, if it has one. No cycle spans two parts, as its
/// vertices all reach each other.
#[derive(Default)]
pub struct Cycles {
    pub dead_end: Option<Vec<Edge>>,
    pub unreached: Option<Vec<Edge>>,
}

/// Solves each part as a game of its own. With -1 there is nothing to explain, so it finds none.
pub fn find(game: &Game, solution: &Solution, solve: Solver) -> Cycles {
    let Walks::Route(_) = solution.walks else {
        return Cycles::default();
    };
    let cycle_in = |form| {
        let part = game_of(game, |vertex| solution.ceilings[vertex as usize] == form);
        match solve(&part).ok()?.walks {
            Walks::Detour { cycle, .. } => Some(cycle),
            Walks::Route(_) => None,
        }
    };
    Cycles {
        dead_end: cycle_in(Ceiling::DeadEnd),
        unreached: cycle_in(Ceiling::Unreached),
    }
}

/// The part's own edges, and edges of gain 0 from the start to each of its vertices and from there
/// to the goal. Neither of those two is in the part, so the game has the part's cycles and no others.
fn game_of(game: &Game, is_in_part: impl Fn(Vertex) -> bool) -> Game {
    let mut edges = Vec::new();
    let is_own = |edge: &&Edge| is_in_part(edge.from) && is_in_part(edge.to);
    edges.extend(game.edges.iter().filter(is_own));
    let coins = game.toll;
    for vertex in (0..=game.goal()).filter(|&vertex| is_in_part(vertex)) {
        let ways = [(START, vertex), (vertex, game.goal())];
        edges.extend(ways.map(|(from, to)| Edge { from, to, coins }));
    }
    Game { edges, ..*game }
}

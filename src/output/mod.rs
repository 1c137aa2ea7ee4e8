//! An answer, the walks behind it and the cycles that do not count, as text and as pictures.

mod dot;
mod explain;
mod game_picture;
mod ignored_cycles;
mod walk_picture;
mod walks;

use crate::bellman_ford::Outcome;
use crate::game::Game;
use crate::prune::Pruned;
use std::io::{self, Write};
use walks::Walks;

/// Past this many vertices or edges, Graphviz is slow to draw the whole game.
const EASY_TO_DRAW: usize = 100;
const TOO_LARGE: &str =
    "this game is large for Graphviz; --dot --explain draws only the answer's walks";

#[derive(Clone, Copy, PartialEq)]
pub enum View {
    Answer,
    Explanation,
    GamePicture,
    WalkPicture,
}

/// A solved game.
pub struct Report {
    pub game: Game,
    pub pruned: Pruned,
    pub outcome: Outcome,
    pub answer: i64,
}

impl Report {
    pub fn write(&self, out: &mut dyn Write, view: View) -> io::Result<()> {
        match view {
            View::Answer => writeln!(out, "{}", self.answer),
            View::Explanation => {
                writeln!(out, "{}", self.answer)?;
                explain::write(out, &self.game, &Walks::behind(self))
            }
            View::GamePicture => game_picture::write(out, self),
            View::WalkPicture => walk_picture::write(out, self),
        }
    }

    /// What goes with the view on standard error.
    pub fn notes(&self, view: View) -> Vec<String> {
        let size = self.game.vertex_count.max(self.game.edges.len());
        match (view, &self.outcome) {
            (View::Explanation, Outcome::Finite { .. }) => {
                ignored_cycles::notes(&self.game, &self.pruned)
            }
            (View::GamePicture, _) if size > EASY_TO_DRAW => vec![TOO_LARGE.to_owned()],
            _ => Vec::new(),
        }
    }
}

//! An answer and the walks behind it, as text and as pictures.

mod dot;
mod explain;
mod game_picture;
mod walk_picture;
mod walks;

use crate::bellman_ford::Outcome;
use crate::game::Game;
use crate::prune::Pruned;
use std::io::{self, Write};
use walks::Walks;

/// Past this many vertices or edges, Graphviz is slow to draw the whole game.
const EASY_TO_DRAW: usize = 100;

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

    /// Advice for a user who asked for a picture that will be slow to draw and hard to read.
    pub fn note(&self, view: View) -> Option<String> {
        let size = self.game.vertex_count.max(self.game.edges.len());
        (view == View::GamePicture && size > EASY_TO_DRAW).then(|| {
            "this game is large for Graphviz; --dot --explain draws only the answer's walks"
                .to_owned()
        })
    }
}

//! An answer and the walks behind it, as text and as pictures.

mod dot;
mod explain;
mod walks;

use crate::bellman_ford::Outcome;
use crate::game::Game;
use crate::prune::Pruned;
use std::io::{self, Write};
use walks::Walks;

#[derive(Clone, Copy, PartialEq)]
pub enum View {
    Answer,
    Explain,
    Dot,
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
            View::Explain => {
                writeln!(out, "{}", self.answer)?;
                explain::write(out, &self.game, &Walks::behind(self))
            }
            View::Dot => dot::write(out, self),
        }
    }
}

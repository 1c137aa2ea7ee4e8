//! An answer, the walks behind it and the cycles that do not count, as text and as pictures.

mod dot;
mod explain;
mod game_picture;
mod ignored_cycles;
mod walk_picture;

use crate::game::Game;
use crate::ignored::Cycles;
use crate::solution::Solution;
use std::io::{self, Write};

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

pub fn write(out: &mut dyn Write, game: &Game, solution: &Solution, view: View) -> io::Result<()> {
    match view {
        View::Answer => writeln!(out, "{}", solution.answer),
        View::Explanation => {
            writeln!(out, "{}", solution.answer)?;
            explain::write(out, game, &solution.walks)
        }
        View::GamePicture => game_picture::write(out, game, solution),
        View::WalkPicture => walk_picture::write(out, game, solution),
    }
}

/// What goes with the view on standard error.
pub fn notes(game: &Game, ignored: Cycles, view: View) -> Vec<String> {
    let mut notes = ignored_cycles::notes(game, ignored);
    if view == View::GamePicture && game.vertex_count.max(game.edges.len()) > EASY_TO_DRAW {
        notes.push(TOO_LARGE.to_owned());
    }
    notes
}

//! An answer and what bears it out, with vertices as the game numbers them.

use crate::graph::Edge;

pub struct Solution {
    /// The number to print: the best score, or -1.
    pub answer: i64,
    pub walks: Walks,
    /// One for each vertex of the game. With a detour, gains have no bound, so only the forms mean
    /// anything: they tell what was pruned.
    pub ceilings: Vec<Ceiling>,
}

/// No walk leaves a vertex twice.
pub enum Walks {
    /// A best walk from the start to the goal.
    Route(Vec<Edge>),
    /// A cycle that gains. It begins where `approach`, from the start, first meets it, and `exit`
    /// leads from there to the goal.
    Detour {
        approach: Vec<Edge>,
        cycle: Vec<Edge>,
        exit: Vec<Edge>,
    },
}

/// The most that a walk from the start can have gained at a vertex. The forms stand in rising order.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Ceiling {
    /// Below every number: no walk gets here.
    Unreached,
    Number(i64),
    /// Above every number: a walk may have gained anything, as it cannot go on to the goal.
    DeadEnd,
}

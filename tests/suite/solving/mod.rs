//! The answer is right: against oracles, on planted and hard graphs, and at the limits.

mod answers;
mod hard_graphs;
mod planted;

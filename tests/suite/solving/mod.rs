//! The answer is right: against oracles, on planted and hard graphs, and at the limits. And the files
//! in `tests/cases` show when another solution's answer is not.

mod answers;
mod case_files;
mod hard_graphs;
mod mistakes;
mod planted;

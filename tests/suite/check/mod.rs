//! The check of a user's solution: the cases and games that it runs, its verdicts, and the mistakes it names.
//!
//! To add a shipped case, put its two files in `tests/cases` and its name in `SHIPPED` in `shipped_cases.rs`,
//! which is sorted. The check knows a shipped case by the fingerprints, so some named mistake must fail it.
//! If it is there for a mistake with no name of its own, list it in `ASIDE` in the check's `naming.rs` too. To add a
//! mistake, give it a row in `tests/tools/check/mistakes.rs`, a variant and its settings in
//! `wrong_solver/faults.rs`, and its wrong way in the wrong solver. After either, run
//! `cargo test --test suite check::`, copy the new `fingerprints.txt` as the failure says, and run it again.
//! If a mistake then passes every case or shares a name, add a case, or an exception in `naming.rs`.

mod at_scale;
mod fingerprints;
mod naming;
mod paste;
mod random_games;
mod reaching_goal;
mod shipped_cases;
mod wrong_solver;

// The solutions in these are shell scripts.
#[cfg(unix)]
mod advice;
#[cfg(unix)]
mod bystanders;
#[cfg(unix)]
mod crashes;
#[cfg(unix)]
mod example;
#[cfg(unix)]
mod first_attempts;
#[cfg(unix)]
mod hints;
#[cfg(unix)]
mod next_step;
#[cfg(unix)]
mod own_cases;
#[cfg(unix)]
mod real_games;
#[cfg(unix)]
mod starting;
#[cfg(unix)]
mod stops;
#[cfg(unix)]
mod stress;
#[cfg(unix)]
mod verdicts;

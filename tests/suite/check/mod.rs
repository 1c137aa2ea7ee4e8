//! The check of a user's solution: the cases that it runs, its verdicts, and the mistakes that it names.

mod fingerprints;
mod shipped_cases;

// The solutions in these are shell scripts.
#[cfg(unix)]
mod crashes;
#[cfg(unix)]
mod example;
#[cfg(unix)]
mod naming;
#[cfg(unix)]
mod next_step;
#[cfg(unix)]
mod own_cases;
#[cfg(unix)]
mod starting;
#[cfg(unix)]
mod stops;
#[cfg(unix)]
mod verdicts;

//! Flags, help, and the process's streams.

pub mod args;
pub mod streams;

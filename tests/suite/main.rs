//! The built binary, driven as a user drives it. It is all one test binary, so that the helpers and
//! tools are compiled once.

mod check;
mod command_line;
mod input;
#[cfg(target_os = "linux")]
mod memory;
mod output;
mod solving;

mod common;
#[path = "../tools/deadline.rs"]
mod deadline;
#[path = "../tools/families.rs"]
mod families;
#[path = "../tools/check/fingerprint.rs"]
mod fingerprint;
#[cfg(unix)]
#[path = "../tools/keeper.rs"]
mod keeper;
#[path = "../tools/check/mistakes.rs"]
mod mistakes;
#[path = "../tools/check/naming.rs"]
mod naming;
#[path = "../tools/check/paste.rs"]
mod paste;
#[path = "../tools/peers.rs"]
mod peers;
#[path = "../tools/random.rs"]
mod random;
#[path = "../tools/check/random_games.rs"]
mod random_games;
#[path = "../tools/check/verdict.rs"]
mod verdict;

//! Files as people save them are read, and bad ones are refused with their cause.

mod invisible;
mod labels;
mod postscripts;
mod refusals;
mod row_lengths;
mod spellings;
mod titles;
mod unreadable;

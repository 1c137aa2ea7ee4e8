//! Files as people save them are read, and bad ones are refused with their cause.

mod dates_and_notes;
mod dressed_rows;
mod edge_counts;
mod invisible;
mod labels;
mod postscripts;
mod powers;
mod refusals;
mod row_lengths;
mod spellings;
mod times;
mod titles;
mod traps;
mod unreadable;

//! Explanations, notes and pictures show what the answer rests on.

mod ignored_cycles;
mod views;
mod walk_picture;

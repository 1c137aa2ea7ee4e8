//! Counts things in words, for both input and output.

/// `1 edge`, `2 edges`.
pub fn counted(count: u64, noun: &str) -> String {
    let ending = if count == 1 { "" } else { "s" };
    format!("{count} {noun}{ending}")
}

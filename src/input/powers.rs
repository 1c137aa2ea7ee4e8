//! Powers of ten in a title: `10^5`, `10^{5}`, `10**5` and `1e5`.

use super::numbers::split_digits;
use super::spelling::{fold, strip_folded};

/// What stands before and after the exponent.
const SPELLINGS: [(&str, &str); 4] = [("10^", ""), ("10^{", "}"), ("10**", ""), ("1e", "")];

/// The exponent of the power that `text` opens with, and what follows it. `gap` is what stands between
/// `text` and the digit before.
pub fn strip<'a>(gap: &str, text: &'a str) -> Option<(u32, &'a str)> {
    let is_letter = |c: char| fold(c).is_ascii_alphabetic();
    SPELLINGS.into_iter().find_map(|(opening, closing)| {
        let (exponent, rest) = split_digits(strip_folded(text, opening)?);
        let after = strip_folded(rest, closing)?;
        // In `v1e5p3`, the `e` is a label.
        if opening == "1e" && (gap.ends_with(is_letter) || after.starts_with(is_letter)) {
            return None;
        }
        Some((exponent.parse().ok()?, after))
    })
}

/// Whether the text holds `^` or `**`.
pub fn has_mark(text: &str) -> bool {
    let opens_with = |at: usize, mark: &str| strip_folded(&text[at..], mark).is_some();
    text.char_indices()
        .any(|(at, _)| opens_with(at, "^") || opens_with(at, "**"))
}

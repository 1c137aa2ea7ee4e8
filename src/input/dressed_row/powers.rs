//! Powers of ten in a title: `10^5`, `10^{5}`, `10**5` and `1e5`.

use crate::input::numbers::split_digits;
use crate::input::spelling::{fold, strip_folded};
use std::mem;

/// What stands before and after the exponent.
const SPELLINGS: [(&str, &str); 4] = [("10^", ""), ("10^{", "}"), ("10**", ""), ("1e", "")];
/// Enough to be above any N or M. A greater power is read as this one.
const MOST_ZEROS: u32 = 9;

pub struct Power<'a> {
    pub value: u64,
    pub after: &'a str,
    /// Its `e` is inside a word, where it may be a label, as in `v1e5p3`.
    pub is_in_word: bool,
}

/// The power that `text` opens with. `gap` is what stands between `text` and the digit before.
pub fn read<'a>(gap: &str, text: &'a str) -> Option<Power<'a>> {
    let is_letter = |c: char| fold(c).is_ascii_alphabetic();
    SPELLINGS.into_iter().find_map(|(opening, closing)| {
        let (exponent, rest) = split_digits(strip_folded(text, opening)?);
        let after = strip_folded(rest, closing)?;
        Some(Power {
            value: 10_u64.pow(MOST_ZEROS.min(exponent.parse().ok()?)),
            after,
            is_in_word: opening == "1e"
                && (gap.ends_with(is_letter) || after.starts_with(is_letter)),
        })
    })
}

/// Whether the text holds `^` or `**`.
pub fn has_mark(text: &str) -> bool {
    let mut previous = ' ';
    text.chars()
        .map(fold)
        .any(|c| matches!((mem::replace(&mut previous, c), c), (_, '^') | ('*', '*')))
}

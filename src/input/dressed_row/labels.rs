//! The words round a title's number that call it M: a label before it, or `edges` after it.

use super::title_numbers::{Number, number_follows};
use crate::input::numbers::{split_digits, split_gap};
use crate::input::spelling::{fold, strip_folded};

/// Japanese for edge.
const EDGE: &str = "\u{8FBA}";

/// Its value, if it follows the word `M` or a name that ends in `edges`, and then `=` or `:`.
/// In a list, as in `N, M = 4, 3`, the first number belongs to some other name.
pub fn labelled_m(number: Number) -> Option<u64> {
    let backwards = number.before.chars().rev().map(fold);
    let mut backwards = backwards.skip_while(is_padding);
    backwards.next().filter(|mark| matches!(mark, '=' | ':'))?;
    let mut name = backwards.skip_while(is_padding);
    let is_label = name.clone().take(5).eq("edges".chars().rev())
        || (name.next() == Some('m') && name.next().is_none_or(parts_words));
    let whole = number.whole();
    (is_label && !number_follows(whole.after)).then_some(whole.value)
}

/// Its value, if it counts edges as in `3 vertices, 2 edges, P = 5`. It does not if it has a name of
/// its own, as in `p=2 edges`, or if the word may name the next number, as in `nodes,2 edges,3`.
pub fn counted_edges(number: Number) -> Option<u64> {
    let whole = number.whole();
    let rest = strip_edges(whole.after)?;
    let has_name = number.gap.trim_end().chars().next_back().map(fold) == Some('=');
    let is_joined_alike = split_gap(rest).is_some_and(|(gap, _)| number.gap.ends_with(gap));
    let names_next = number.gap.contains(char::is_alphabetic)
        && (number_follows(rest) || is_joined_alike)
        && !is_last_count(rest);
    (!has_name && !names_next).then_some(whole.value)
}

/// Whether the text has just one number, and that has a word of its own after it, as `, 5 coins` has.
fn is_last_count(text: &str) -> bool {
    let after = split_gap(text).map_or("", |(_, number)| split_digits(number).1);
    after.trim_start().starts_with(char::is_alphabetic) && split_gap(after).is_none()
}

/// What follows the word for edges, if the line or a phrase ends there: at a comma, a closing bracket
/// or a last full stop. A space will do only after the Japanese word, when that is stuck to its number.
fn strip_edges(text: &str) -> Option<&str> {
    let mut words = ["edges", "edge", EDGE].into_iter();
    let rest = words.find_map(|word| strip_folded(text.trim_start(), word))?;
    let mut marks = rest.trim_start().chars().map(fold);
    let ends_phrase = matches!(
        (marks.next(), marks.next()),
        (None | Some(',' | ')' | ']' | '}'), _) | (Some('.' | '\u{3002}'), None)
    );
    (ends_phrase || (text.starts_with(EDGE) && rest.starts_with(' '))).then_some(rest)
}

fn is_padding(character: &char) -> bool {
    matches!(character, ' ' | '"' | '\'')
}

/// `sum`, `max_m` and the `0m` of a terminal colour are longer words, and `?` may be an unreadable
/// letter. Japanese leaves no spaces, so all that Unicode files from its punctuation on parts words.
fn parts_words(character: char) -> bool {
    let is_mark = character.is_ascii_punctuation() && !matches!(character, '_' | '?');
    is_mark || character == ' ' || character >= '\u{3000}'
}

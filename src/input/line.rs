//! One line of the input: its number, its kind, its plain spelling, and an excerpt for messages.
//!
//! A line is a row if it opens with a numeral, even right after a sign, behind a comma or semicolon,
//! or quoted as the first of three cells. A numeral is what Unicode files as a number: a circled digit
//! is one, but the kanji for 1 to 10 are not. Blank lines and rows of empty cells are ignored, and
//! other lines are text.
//!
//! Some rows may be titles all the same, as `1. a note` and `2019/08/10` may; `margins` decides.

use super::numbers::is_whole;
use super::{dates, encoding, spelling};
use std::borrow::Cow;

const EXCERPT_WIDTH: usize = 24;
/// The tidy spelling of a line of binary data, which counts as a row so that it is refused.
const BINARY: &str = "?";

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Text,
    /// Even in a spelling that will be refused: to take a first row for a title would shift every field.
    Row,
    QuotedRow,
}

#[derive(Clone)]
pub struct Line<'a> {
    pub number: usize,
    pub kind: Kind,
    /// Narrowed and trimmed, with `?` for whatever is not UTF-8.
    pub tidy: Cow<'a, str>,
    bytes: &'a [u8],
}

/// A line as a message shows it.
pub struct Quote {
    pub line: usize,
    pub text: String,
}

/// Only digits and ASCII spaces. It never stops early, which lets it check many bytes at once.
pub fn are_all_plain(bytes: &[u8]) -> bool {
    bytes.iter().fold(true, |plain, &byte| {
        plain & (byte.is_ascii_digit() | (byte == b' ') | matches!(byte, b'\t'..=b'\r'))
    })
}

/// All but the blank ones. Each is made as it is reached: a file may have too many to keep.
pub fn lines(bytes: &[u8]) -> impl Iterator<Item = Line<'_>> + Clone {
    (1..)
        .zip(bytes.split(|&byte| byte == b'\n'))
        .filter(|(_, bytes)| !bytes.is_empty())
        .filter_map(|(number, bytes)| Line::new(number, bytes))
}

impl<'a> Line<'a> {
    fn new(number: usize, bytes: &'a [u8]) -> Option<Self> {
        let (kind, tidy) = match str::from_utf8(bytes).map(spelling::tidy) {
            Ok(tidy) => (kind_of(&tidy)?, tidy),
            Err(_) if encoding::is_binary(bytes) => (Kind::Row, BINARY.into()),
            Err(_) => {
                let readable = encoding::readable_part(visible_part(bytes));
                let tidy = spelling::tidy(&readable).into_owned();
                (legacy_kind_of(&tidy), tidy.into())
            }
        };
        Some(Self {
            number,
            kind,
            tidy,
            bytes,
        })
    }

    /// As proconio is to see it, with spaces between a spreadsheet's cells. `None` if not UTF-8.
    pub fn plain(&self) -> Option<Cow<'_, str>> {
        str::from_utf8(self.bytes).ok()?;
        let joined = spelling::three_cells(&self.tidy).map(|cells| cells.join(" "));
        Some(joined.map_or(Cow::Borrowed(&self.tidy), Cow::Owned))
    }

    /// Text, or a row that may be a numbered note or a date. Whole numbers alone are never that, nor is
    /// a line with two numerals among its first three words or cells, such as `3 l 10` or
    /// `3 vertices, 3 edges`. Nor is one with several numerals that the check on titles cannot read.
    pub fn may_be_title(&self) -> bool {
        let pieces = self.tidy.split([' ', ',', ';', '"']);
        let mut words = pieces.filter(|word| !word.is_empty());
        let is_numeral = |word: &&str| starts_with_number(word) && !dates::may_open(word);
        let mut unread = self
            .tidy
            .chars()
            .filter(|c| !c.is_ascii() && c.is_numeric());
        match self.kind {
            Kind::Text => true,
            Kind::QuotedRow => false,
            Kind::Row => {
                self.tidy != BINARY
                    && words.clone().take(3).filter(is_numeral).count() < 2
                    && !words.all(is_whole)
                    && unread.nth(1).is_none()
            }
        }
    }

    pub fn quote(self) -> Quote {
        let bytes = self.bytes.trim_ascii();
        // Enough for an excerpt. To decode all of the line could treble its size.
        let start = String::from_utf8_lossy(&bytes[..bytes.len().min(8 * EXCERPT_WIDTH)]);
        let (line, text) = (self.number, format!("\"{}\"", excerpt(&start)));
        Quote { line, text }
    }
}

/// From the first character that shows, in a line that is not all UTF-8.
fn visible_part(bytes: &[u8]) -> &[u8] {
    let start = bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid());
    let is_unseen = |c: char| c.is_ascii_whitespace() || spelling::is_invisible(c);
    &bytes[start.len() - start.trim_start_matches(is_unseen).len()..]
}

/// Stray bytes may spell some numeral of UTF-8 by chance, so only a digit opens a row.
fn legacy_kind_of(tidy: &str) -> Kind {
    let unsigned = tidy.strip_prefix(['+', '-']).unwrap_or(tidy);
    match unsigned.as_bytes() {
        [b'0'..=b'9', ..] => Kind::Row,
        _ => Kind::Text,
    }
}

/// `None` for a blank line, or one of empty cells.
fn kind_of(tidy: &str) -> Option<Kind> {
    match tidy.trim_start_matches([' ', ',', ';']) {
        "" => None,
        rest if starts_with_number(rest) => Some(Kind::Row),
        rest if rest.starts_with('"') => match spelling::three_cells(tidy) {
            Some([first, ..]) if starts_with_number(first) => Some(Kind::QuotedRow),
            None if spelling::has_only_empty_cells(tidy) => None,
            _ => Some(Kind::Text),
        },
        _ => Some(Kind::Text),
    }
}

/// A sign counts only right before a digit, so `---` and `-> 35` are text.
fn starts_with_number(text: &str) -> bool {
    let text = text.trim_start_matches([spelling::REVERSAL, ' ']);
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
    unsigned.starts_with(char::is_numeric)
}

/// The start of some input, safe to show on one line of a terminal.
pub fn excerpt(text: &str) -> String {
    let mut shown = String::new();
    for character in text.chars() {
        if shown.chars().count() >= EXCERPT_WIDTH {
            return shown + "...";
        }
        shown.extend(character.escape_debug());
    }
    shown
}

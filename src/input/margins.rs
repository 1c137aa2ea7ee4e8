//! Parts the lines into titles, rows and text below, and writes the notes on what was skipped.

use super::encoding::NOT_TEXT;
use super::line::{Kind, Line, Quote};
use super::numbers::{self, m_fits};
use super::{FIRST_ROW, dressed_row};
use crate::plural::counted;
use std::iter::{self, Peekable};

#[derive(Default)]
pub struct Margins {
    pub title_note: Option<String>,
    /// The line of text that ends the rows, and the first whole row further down.
    pub text_below: Option<Quote>,
    row_below: Option<Quote>,
}

impl Margins {
    /// For rows that have turned out to be a whole game. No further row may be skipped.
    pub fn notes(self) -> Result<Vec<String>, String> {
        if let Some(Quote { line, text }) = self.row_below {
            return Err(format!(
                "line {line}: the row {text} comes after the last edge"
            ));
        }
        let note = |Quote { line, text }| format!("skipped the text from line {line} on: {text}");
        let last_note = self.text_below.map(note);
        Ok(self.title_note.into_iter().chain(last_note).collect())
    }
}

/// The rows in their plain spelling, on the same lines as in the file, and what lies around them.
pub fn part<'a>(all: impl Iterator<Item = Line<'a>> + Clone) -> Result<(String, Margins), String> {
    let mut lines = all.clone().peekable();
    let mut titles = String::new();
    let mut add_title = |line: Line| titles.extend([&line.tidy, "\n"]);
    until(&mut lines, &[Kind::Row, Kind::QuotedRow]).for_each(&mut add_title);
    let is_quoted = lines.peek().map(|line| line.kind) == Some(Kind::QuotedRow);
    if is_quoted && opens_with_column_numbers(lines.clone()) {
        until(&mut lines, &[Kind::Row]).for_each(add_title);
    }
    let rows = "\n".repeat(titles.lines().count()) + &join(until(&mut lines, &[Kind::Text]))?;
    let margins = Margins {
        title_note: title_note(&titles, &rows, all)?,
        text_below: lines.next().map(Line::quote),
        row_below: lines.find(holds_rows).map(Line::quote),
    };
    Ok((rows, margins))
}

/// Takes the lines up to the first of these kinds, and leaves that one.
fn until<'a>(
    lines: &mut Peekable<impl Iterator<Item = Line<'a>>>,
    kinds: &[Kind],
) -> impl Iterator<Item = Line<'a>> {
    iter::from_fn(|| lines.next_if(|line| !kinds.contains(&line.kind)))
}

fn join<'a>(lines: impl Iterator<Item = Line<'a>>) -> Result<String, &'static str> {
    let mut text = String::new();
    for line in lines {
        text.extend([&line.plain().ok_or(NOT_TEXT)?, "\n"]);
    }
    Ok(text)
}

/// Quoted numbers above bare rows may name the columns, as `"1","2","3"` does. They belong to the game
/// if their M fits the rows or, as text may be a mistyped row, all the lines that are left.
fn opens_with_column_numbers<'a>(lines: impl Iterator<Item = Line<'a>> + Clone) -> bool {
    let is_no_text = |line: &Line| line.kind != Kind::Text;
    let bare = lines.clone().skip_while(|line| line.kind != Kind::Row);
    // An expected answer further down is too few numbers to be the game.
    !join(bare.take_while(is_no_text)).is_ok_and(|rows| rows.split_whitespace().count() < 3)
        && !join(lines.clone().take_while(is_no_text)).is_ok_and(|rows| m_fits(&rows))
        && !join(lines).is_ok_and(|rest| m_fits(&rest))
}

/// An error if the first row is missing, or may be among the titles.
fn title_note<'a>(
    titles: &str,
    rows: &str,
    mut all: impl Iterator<Item = Line<'a>> + Clone,
) -> Result<Option<String>, String> {
    let first_row = titles.lines().count() + 1;
    let mut above = all.clone().take_while(|line| line.number < first_row);
    let Some(Quote { line, text }) = above.find(|line| line.kind != Kind::Blank).map(Line::quote)
    else {
        return Ok(None);
    };
    if rows.trim_start().is_empty() {
        // A title may be in any code page, but here the code page may be what hides the rows.
        join(all)?;
        return Err(format!(
            "no line starts with a number: line {line} is {text}; {FIRST_ROW}"
        ));
    }
    if let Some((m, number)) = dressed_row::find(titles, rows)
        && let Some(Quote { line, text }) = all.nth(number - 1).map(Line::quote)
    {
        return Err(format!(
            "line {line}: {text} may hold the first row, with M = {m}; \
             leave only N M P on that line or, if it is a title, delete it"
        ));
    }
    let others = match titles.lines().filter(|title| !title.is_empty()).count() - 1 {
        0 => String::new(),
        count => format!(" and {}", counted(count as u64, "other")),
    };
    let note = format!("skipped the title {text}{others}, and read N M P from line {first_row}");
    Ok(Some(note))
}

/// Three numbers in any spelling, or several such rows on one line.
fn holds_rows(line: &Line) -> bool {
    let count = || numbers::count(&line.plain()?);
    matches!(line.kind, Kind::Row | Kind::QuotedRow)
        && count().is_some_and(|count| count.is_multiple_of(3))
}

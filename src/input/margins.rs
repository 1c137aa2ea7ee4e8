//! Parts the lines into titles, rows and text below, and writes the notes on what was skipped.
//!
//! `2019-08-10` and `1. a note` open like a row. Such a line is skipped only if the rows below are as many
//! as their M says, and `dressed_row` has no objection. Otherwise it is read as the first row, and refused.
//!
//! Quoted rows above bare ones may be skipped as column numbers. Once text follows the last edge, the
//! rest of the file is skipped, but a further row of three whole numbers is refused.

use super::dressed_row::{self, Suspect};
use super::encoding::NOT_TEXT;
use super::fault::FIRST_ROW;
use super::line::{Kind, Line, Quote};
use super::numbers::{self, m_fits};
use crate::plural::counted;
use std::iter;

#[derive(Default)]
pub struct Margins {
    title_note: Option<String>,
    /// The line of text that ends the rows, and the first whole row further down.
    pub text_below: Option<Quote>,
    pub row_below: Option<Quote>,
}

impl Margins {
    /// What to say beside an answer.
    pub fn notes(self) -> impl Iterator<Item = String> {
        let note = |Quote { line, text }| format!("skipped the text from line {line} on: {text}");
        self.title_note.into_iter().chain(self.text_below.map(note))
    }

    /// A title may have been the real first row, and so the cause of any refusal.
    pub fn add_title_note(&self, refusal: String) -> String {
        match &self.title_note {
            Some(note) => format!("{refusal} ({note})"),
            None => refusal,
        }
    }
}

/// The rows in their plain spelling, and what lies around them.
pub fn part<'a>(all: impl Iterator<Item = Line<'a>> + Clone) -> Result<(String, Margins), String> {
    let number = |line: Option<Line>| line.map_or(usize::MAX, |line| line.number);
    let first = below_titles(all.clone(), |line| !is_row(line));
    let may_be_title = first.as_ref().is_some_and(Line::may_be_title);
    let first_row = number(first);
    if may_be_title
        && let further = number(below_titles(all.clone(), Line::may_be_title))
        && let Ok((rows, margins)) = part_at(all.clone(), further)
        && m_fits(&rows)
    {
        return Ok((rows, margins));
    }
    part_at(all, first_row)
}

/// The first line below the titles and any column numbers.
fn below_titles<'a>(
    all: impl Iterator<Item = Line<'a>> + Clone,
    is_title: impl Fn(&Line<'a>) -> bool,
) -> Option<Line<'a>> {
    let mut lines = all.peekable();
    while lines.next_if(&is_title).is_some() {}
    let is_quoted = lines.peek().map(|line| line.kind) == Some(Kind::QuotedRow);
    if is_quoted && opens_with_column_numbers(lines.clone()) {
        let is_skipped = |line: &Line<'a>| line.kind == Kind::QuotedRow || is_title(line);
        while lines.next_if(is_skipped).is_some() {}
    }
    lines.next()
}

fn part_at<'a>(
    all: impl Iterator<Item = Line<'a>> + Clone,
    first_row: usize,
) -> Result<(String, Margins), String> {
    let is_title = move |line: &Line| line.number < first_row;
    let titles = all.clone().take_while(is_title);
    let mut lines = all.skip_while(is_title).peekable();
    let rows = join(iter::from_fn(|| lines.next_if(is_row)))?;
    let margins = Margins {
        title_note: title_note(titles, &rows, first_row)?,
        text_below: lines.next().map(Line::quote),
        row_below: lines.find(holds_rows).map(Line::quote),
    };
    Ok((rows, margins))
}

fn is_row(line: &Line) -> bool {
    line.kind != Kind::Text
}

/// The plain spellings, each on the same line as in the file.
fn join<'a>(lines: impl Iterator<Item = Line<'a>>) -> Result<String, String> {
    let (mut text, mut number) = (String::new(), 1);
    for line in lines {
        text.extend(iter::repeat_n('\n', line.number - number));
        number = line.number;
        let plain = line
            .plain()
            .ok_or_else(|| format!("line {number}: {NOT_TEXT}"))?;
        text.push_str(&plain);
    }
    Ok(text)
}

/// Quoted numbers above bare rows may name the columns, as `"1","2","3"` does. They belong to the game
/// if their M fits the rows or, as text may be a mistyped row, all the lines that are left.
fn opens_with_column_numbers<'a>(lines: impl Iterator<Item = Line<'a>> + Clone) -> bool {
    let bare = lines.clone().skip_while(|line| line.kind != Kind::Row);
    // An expected answer further down is too few numbers to be the game.
    !join(bare.take_while(is_row).take(3)).is_ok_and(|rows| rows.split_whitespace().count() < 3)
        && !join(lines.clone().take_while(is_row)).is_ok_and(|rows| m_fits(&rows))
        && !join(lines).is_ok_and(|rest| m_fits(&rest))
}

/// An error if the first row is missing, or may be among the titles.
fn title_note<'a>(
    titles: impl Iterator<Item = Line<'a>> + Clone,
    rows: &str,
    first_row: usize,
) -> Result<Option<String>, String> {
    let Some(Quote { line, text }) = titles.clone().next().map(Line::quote) else {
        return Ok(None);
    };
    if rows.is_empty() {
        // A title may be in any code page, but here the code page may be what hides the rows.
        join(titles)?;
        return Err(format!(
            "no line starts with a number: line {line} is {text}; {FIRST_ROW}"
        ));
    }
    if let Some(Suspect { title, m }) = dressed_row::find(titles.clone(), rows) {
        let Quote { line, text } = title.quote();
        return Err(format!(
            "line {line}: {text} may hold the first row, with M = {m}; \
             leave only N M P on that line or, if it is a title, delete all that stands above the game"
        ));
    }
    let count = titles.count() as u64;
    let others = match count {
        1 => String::new(),
        _ => format!(" and {}", counted(count - 1, "other")),
    };
    let note = format!("skipped the title {text}{others}, and read N M P from line {first_row}");
    Ok(Some(note))
}

/// Three numbers in any spelling, or several such rows on one line.
fn holds_rows(line: &Line) -> bool {
    let count = || numbers::count(&line.plain()?);
    is_row(line) && count().is_some_and(|count| count.is_multiple_of(3))
}

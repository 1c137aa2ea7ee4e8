//! The lines above the first row, such as `Sample Input 1`. They are skipped with a note, unless
//! the first row may be among them.

use super::dressed_row;
use super::encoding::NOT_TEXT;
use super::excerpt::quote;
use super::fault::FIRST_ROW;
use super::layout::{Kind, is_binary, kind_of};
use super::lines::lines;
use crate::plural::counted;

/// The note, if `above` holds any titles.
pub fn skip(above: &[u8], rows: &str) -> Result<Option<String>, String> {
    let quote = |title| quote(above, title);
    let mut titles = lines(above).filter(|line| kind_of(line) != Kind::Blank);
    let Some((line, title)) = titles.next().map(quote) else {
        return Ok(None);
    };
    if rows.trim_start().is_empty() {
        if str::from_utf8(above).is_err() || above.iter().any(is_binary) {
            return Err(NOT_TEXT.to_owned());
        }
        return Err(format!(
            "no line starts with a number: line {line} is {title}; {FIRST_ROW}"
        ));
    }
    if let Some((m, index)) = dressed_row::find(above, rows)
        && let Some((line, title)) = lines(above).nth(index).map(quote)
    {
        return Err(format!(
            "line {line}: {title} may hold the first row, with M = {m}; \
             leave only N M P on that line or, if it is a title, delete it"
        ));
    }
    let others = match titles.count() as u64 {
        0 => String::new(),
        count => format!(" and {}", counted(count, "other")),
    };
    Ok(Some(format!("skipped the title {title}{others}")))
}

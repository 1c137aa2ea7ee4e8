//! How a solution did on one case, and the words for a failure.

use crate::attempt::Attempt;

pub enum Verdict {
    /// It ended well, having printed this, which may or may not be the answer.
    Printed {
        text: String,
        answer: String,
    },
    Crashed(String),
    /// What it would print is not known: it was stopped, or the case cannot be read.
    Unknown(String),
}

impl Verdict {
    pub fn of(attempt: Attempt, answer: String) -> Self {
        let is_padding = |c: char| c.is_ascii_whitespace() || c == '\u{FEFF}';
        let text = attempt.stdout.trim_matches(is_padding).to_owned();
        match attempt.end {
            Ok(status) if status.success() => Self::Printed { text, answer },
            Ok(status) => Self::Crashed(match attempt.stderr.trim().lines().last() {
                Some(line) => format!("{status}; standard error ends: {}", excerpt(line.trim())),
                None => format!("{status}, with nothing on standard error"),
            }),
            Err(limit) => Self::Unknown(format!("stopped after {limit}, {}", got(&text))),
        }
    }

    /// The cause, unless the case passed.
    pub fn failure(&self) -> Option<String> {
        match self {
            Self::Printed { text, answer } if text == answer => None,
            Self::Printed { text, answer } => {
                Some(format!("expected {}, {}", excerpt(answer), got(text)))
            }
            Self::Crashed(cause) | Self::Unknown(cause) => Some(cause.clone()),
        }
    }
}

fn got(text: &str) -> String {
    match text {
        "" => "printed nothing".to_owned(),
        _ => format!("got {}", excerpt(text)),
    }
}

/// The start of the text, on one line, with whatever cannot be seen escaped.
fn excerpt(text: &str) -> String {
    let mut shown = String::new();
    for c in text.chars() {
        match c {
            _ if shown.len() >= 100 => return shown + "...",
            '"' | '\'' | '\\' => shown.push(c),
            _ => shown.extend(c.escape_debug()),
        }
    }
    shown
}

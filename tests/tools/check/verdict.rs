//! How a solution did on one case, as far as the naming of mistakes needs to know.

#[derive(Clone)]
pub enum Verdict {
    /// It ended well, having printed this, which may or may not be the answer.
    Printed {
        text: String,
        answer: String,
    },
    Crashed,
    /// What it would have printed is not known.
    Stopped,
}

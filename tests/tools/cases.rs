//! Lists and reads a folder of cases: each is NAME.in, with its answer in NAME.out.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

/// Each case's NAME.in, in order, even if only its NAME.out is there. Other files are passed over.
pub fn list(folder: &Path) -> Result<BTreeSet<PathBuf>, String> {
    let unreadable = |error| format!("cannot list {}: {error}", folder.display());
    let mut inputs = BTreeSet::new();
    for entry in fs::read_dir(folder).map_err(unreadable)? {
        let path = entry.map_err(unreadable)?.path();
        if (path.extension()).is_some_and(|end| end == "in" || end == "out") {
            inputs.insert(path.with_extension("in"));
        }
    }
    if inputs.is_empty() {
        return Err(format!("no cases in {}", folder.display()));
    }
    Ok(inputs)
}

/// The input, and the bytes of the answer.
pub fn open(input: &Path) -> Result<(File, Vec<u8>), String> {
    let unreadable = |end, error: io::Error| format!("cannot read its .{end} file: {error}");
    let file = File::open(input).map_err(|error| unreadable("in", error))?;
    let answer = fs::read(input.with_extension("out")).map_err(|e| unreadable("out", e))?;
    Ok((file, answer))
}

//! Prints the program as one source file: `cargo run -q --example submission > submission.rs`.

use std::fs;
use std::io::{self, Write};
use std::path::Path;

/// A file's own code, and then the modules that it declares with `mod NAME;`: files before folders,
/// so that a reader meets the solution first. Unit tests, if it has any, end a file and are left out.
fn expand(file: &Path) -> io::Result<String> {
    let text = fs::read_to_string(file)?;
    let [mut own, mut files, mut folders] = [const { String::new() }; 3];
    for line in text.lines().take_while(|&line| line != "#[cfg(test)]") {
        let item = line.strip_prefix("pub ").unwrap_or(line);
        let Some(name) = item
            .strip_prefix("mod ")
            .and_then(|rest| rest.strip_suffix(';'))
        else {
            own.extend([line, "\n"]);
            continue;
        };
        let path = file.with_file_name(name);
        let (group, body) = if path.is_dir() {
            (&mut folders, expand(&path.join("mod.rs"))?)
        } else {
            (&mut files, expand(&path.with_extension("rs"))?)
        };
        *group += &format!("\n{} {{\n{body}}}\n", line.trim_end_matches(';'));
    }
    // The declarations leave two blank lines where they stood.
    Ok((own + &files + &folders).replace("\n\n\n", "\n\n"))
}

fn main() -> io::Result<()> {
    let program = expand(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src/main.rs"))?;
    // The judge builds in a package of its own, with a version of its own.
    let version = format!("{:?}", env!("CARGO_PKG_VERSION"));
    let program = program.replace(r#"env!("CARGO_PKG_VERSION")"#, &version);
    io::stdout().write_all(program.as_bytes())
}

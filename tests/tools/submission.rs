//! Prints the program as one source file: `cargo run -q --example submission > main.rs`.

use std::fs;
use std::io::{self, Write};
use std::path::Path;

/// A file's source, with each `mod NAME;` replaced by that module from the same folder. Unit tests,
/// if it has any, end the file and are left out.
fn expand(file: &Path) -> io::Result<String> {
    let text = fs::read_to_string(file)?;
    let mut source = String::new();
    for line in text.lines().take_while(|&line| line != "#[cfg(test)]") {
        let item = line.strip_prefix("pub ").unwrap_or(line);
        let Some(name) = item
            .strip_prefix("mod ")
            .and_then(|rest| rest.strip_suffix(';'))
        else {
            source.extend([line, "\n"]);
            continue;
        };
        let path = file.with_file_name(name);
        let body = if path.is_dir() {
            expand(&path.join("mod.rs"))?
        } else {
            expand(&path.with_extension("rs"))?
        };
        source += &format!("{} {{\n{body}}}\n\n", line.trim_end_matches(';'));
    }
    Ok(source)
}

fn main() -> io::Result<()> {
    let program = expand(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src/main.rs"))?;
    // The judge builds in a package of its own, with a version of its own.
    let version = format!("{:?}", env!("CARGO_PKG_VERSION"));
    let program = program.replace(r#"env!("CARGO_PKG_VERSION")"#, &version);
    io::stdout().write_all(program.as_bytes())
}

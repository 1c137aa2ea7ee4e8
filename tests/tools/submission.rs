//! Prints the program as one source file: `cargo run -q --example submission > main.rs`.

use std::error::Error;
use std::fs;
use std::io::{self, Write};
use std::path::Path;

/// A module's source. Its unit tests, if it has any, end the file and are left out.
fn source(module: &str) -> io::Result<String> {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("src/{module}.rs"));
    let text = fs::read_to_string(path)?;
    let lines = text.lines().take_while(|&line| line != "#[cfg(test)]");
    Ok(lines.flat_map(|line| [line, "\n"]).collect())
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut program = String::new();
    for line in source("main")?.lines() {
        match line
            .strip_prefix("mod ")
            .and_then(|rest| rest.strip_suffix(';'))
        {
            Some(module) => program += &format!("mod {module} {{\n{}}}\n\n", source(module)?),
            None => program += &format!("{line}\n"),
        }
    }
    // The judge builds in a package of its own, with a version of its own.
    let version = format!("{:?}", env!("CARGO_PKG_VERSION"));
    let program = program.replace(r#"env!("CARGO_PKG_VERSION")"#, &version);
    Ok(io::stdout().write_all(program.as_bytes())?)
}

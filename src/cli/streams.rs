//! Reading and writing for `main`, with every failure a message and none a panic.

use std::fs::File;
use std::io::{self, BufWriter, ErrorKind, IsTerminal, Read, Write};
use std::path::Path;

const MAX_MEBIBYTES: usize = 128;
const MAX_BYTES: usize = MAX_MEBIBYTES << 20;
/// Room for any input of the contest's size, so that the buffer need not grow.
const USUAL_BYTES: usize = 100_000;

const END_OF_INPUT: &str = if cfg!(windows) {
    "Ctrl-Z and Enter"
} else {
    "Ctrl-D"
};

/// All of `file`, or of standard input.
pub fn read(file: Option<&Path>) -> Result<Vec<u8>, String> {
    let bytes = match file {
        Some(path) => File::open(path)
            .and_then(read_to_limit)
            .map_err(|error| format!("cannot read {path:?}: {error}"))?,
        None => {
            if io::stdin().is_terminal() {
                tell(&format!(
                    "Type N M P, then M rows of A B C, and end with {END_OF_INPUT}."
                ));
            }
            read_to_limit(io::stdin().lock())
                .map_err(|error| format!("cannot read standard input: {error}"))?
        }
    };
    if bytes.len() > MAX_BYTES {
        return Err(format!(
            "the input is larger than the limit of {MAX_MEBIBYTES} MiB"
        ));
    }
    Ok(bytes)
}

fn read_to_limit(source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::with_capacity(USUAL_BYTES);
    source.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Lets `write` fill a buffered standard output. A reader that has left the pipe is no error.
pub fn print(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), String> {
    let written = stdout().map(BufWriter::new).and_then(|mut out| {
        write(&mut out)?;
        out.flush()
    });
    match written {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(format!("cannot write to standard output: {error}"))
        }
        _ => Ok(()),
    }
}

/// As a plain file, because `Stdout` reports success when its descriptor is not open for writing.
#[cfg(unix)]
fn stdout() -> io::Result<impl Write> {
    use std::os::fd::AsFd;
    io::stdout().as_fd().try_clone_to_owned().map(File::from)
}

#[cfg(not(unix))]
fn stdout() -> io::Result<impl Write> {
    Ok(io::stdout())
}

/// One line on standard error. If that fails, there is nowhere left to say so.
pub fn tell(line: &str) {
    let _ = writeln!(io::stderr(), "{line}");
}

/// Makes a panic one line. Rust's own report may add a backtrace, which can hang if memory has run out.
pub fn tell_panics() {
    std::panic::set_hook(Box::new(|panic| {
        let message = panic.to_string();
        if message.contains("OutOfMemory") {
            tell("error: memory ran out");
            std::process::abort();
        }
        tell(&format!("error: {message}").replace('\n', " "));
    }));
}

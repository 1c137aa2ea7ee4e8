//! Runs the built binary, with a deadline.

use crate::deadline::ends_within;
use std::io::{self, Read, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::{Duration, Instant};

pub const BINARY: &str = env!("CARGO_BIN_EXE_coins-respawn");
/// Far more than any run needs. It makes a program that loops fail its test, and says nothing of speed.
pub const DEADLINE: Duration = Duration::from_secs(60);
/// So many bytes can be written to an empty pipe without waiting, and so without a thread.
const PIPE_ROOM: usize = 512;

#[derive(Debug)]
pub struct Run {
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

pub fn command(arguments: &[&str]) -> Command {
    piped(BINARY, arguments)
}

/// A program, with all three streams piped.
pub fn piped(program: &str, arguments: &[&str]) -> Command {
    let mut command = Command::new(program);
    // Cargo's library search path would slow each of thousands of starts.
    command.env_remove("LD_LIBRARY_PATH");
    command.args(arguments).stdin(Stdio::piped());
    command.stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

pub fn run(arguments: &[&str], input: impl AsRef<[u8]>) -> Run {
    feed(&mut command(arguments), input)
}

/// Runs the command to its end. `input` goes to its standard input, if that is piped.
pub fn feed(command: &mut Command, input: impl AsRef<[u8]>) -> Run {
    let mut child = command.spawn().unwrap();
    if let Some(mut stdin) = child.stdin.take() {
        let (fits_in_pipe, input) = (input.as_ref().len() <= PIPE_ROOM, input.as_ref().to_vec());
        // The program may rightly stop without reading, so a failed write is no fault.
        let mut write = move || drop(stdin.write_all(&input));
        if fits_in_pipe {
            write();
        } else {
            thread::spawn(write);
        }
    }
    finish(child, DEADLINE).expect("the program was still running at the deadline")
}

/// What the child did, or `None` if it had to be killed.
pub fn finish(mut child: Child, deadline: Duration) -> Option<Run> {
    let start = Instant::now();
    let (stdout, stderr) = (drain(child.stdout.take()), drain(child.stderr.take()));
    // The output closes as the child ends, and to sleep until then is far cheaper than to poll.
    let early = stdout.recv_timeout(deadline);
    ends_within(deadline.saturating_sub(start.elapsed()), &mut child).then(|| Run {
        status: child.wait().unwrap().code(),
        stdout: early.or_else(|_| stdout.recv()).unwrap(),
        stderr: stderr.recv().unwrap(),
    })
}

fn drain(pipe: Option<impl Read + Send + 'static>) -> Receiver<String> {
    let (tell, text) = mpsc::channel();
    thread::spawn(move || {
        tell.send(pipe.map_or_else(String::new, |pipe| io::read_to_string(pipe).unwrap()))
    });
    text
}

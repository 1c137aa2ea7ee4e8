//! Runs a solution on one input, and outlives it whatever it does.

use crate::deadline::holds_within;
use crate::keeper::Keeper;
use std::fmt::{self, Display, Formatter};
use std::fs::File;
use std::io::{self, Read};
use std::process::{Command, ExitStatus, Stdio};
use std::sync::{Arc, Mutex};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

/// A solution is stopped once it has printed this many bytes.
const FLOOD: usize = 1 << 20;
/// How long the output of a solution that has ended may take to close. A stray child can hold it open.
const GRACE: Duration = Duration::from_millis(250);

pub struct Attempt {
    pub end: Result<ExitStatus, Stop>,
    pub stdout: String,
    /// Without its middle, if it runs to megabytes.
    pub stderr: String,
    pub took: Duration,
}

/// Why a solution was not left to end.
#[derive(Clone, Copy)]
pub enum Stop {
    Time(Duration),
    Flood,
}

impl Display for Stop {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match self {
            Self::Time(limit) => write!(f, "stopped after {} s", limit.as_secs_f64()),
            Self::Flood => write!(f, "stopped after {} MiB of output", FLOOD >> 20),
        }
    }
}

/// Fails only if the command cannot be started.
pub fn run(mut command: Command, input: File, limit: Duration) -> io::Result<Attempt> {
    let mut keeper = Keeper::of(&mut command);
    command.stdout(Stdio::piped()).stderr(Stdio::piped());
    let start = Instant::now();
    let mut child = command.stdin(input).spawn()?;
    keeper.watch(&child);
    let stdout = Capture::start(child.stdout.take().unwrap().take(FLOOD as u64));
    let stderr = Capture::start(child.stderr.take().unwrap());
    let is_flooded = || stdout.len() == FLOOD;

    // A wrapper may end while its answer is still on the way through a helper, such as `tee`.
    let is_answer_due = || stdout.len() == 0 && !stdout.is_closed();
    let is_in_time = holds_within(limit, || match keeper.reap(&mut child) {
        Some(status) => !(status.success() && is_answer_due()),
        None => is_flooded(),
    });
    let took = start.elapsed();
    if is_in_time && !is_flooded() {
        holds_within(GRACE, || stdout.is_closed() && stderr.is_closed());
    }
    keeper.stop(&mut child);

    let end = match is_in_time {
        _ if is_flooded() => Err(Stop::Flood),
        false => Err(Stop::Time(limit)),
        true => Ok(child.wait()?),
    };
    Ok(Attempt {
        end,
        stdout: stdout.text(),
        stderr: stderr.text(),
        took,
    })
}

/// The first and the last bytes to have come down a pipe so far.
struct Capture {
    bytes: Arc<Mutex<Vec<u8>>>,
    reader: JoinHandle<()>,
}

impl Capture {
    fn start(mut pipe: impl Read + Send + 'static) -> Self {
        let bytes = Arc::new(Mutex::new(Vec::new()));
        let (shared, mut chunk) = (Arc::downgrade(&bytes), [0; 8192]);
        let reader = thread::spawn(move || {
            while let (Ok(count @ 1..), Some(bytes)) = (pipe.read(&mut chunk), shared.upgrade()) {
                let mut bytes = bytes.lock().unwrap();
                if bytes.len() > 3 * FLOOD {
                    bytes.drain(FLOOD..2 * FLOOD);
                }
                bytes.extend(&chunk[..count]);
            }
        });
        Self { bytes, reader }
    }

    fn len(&self) -> usize {
        self.bytes.lock().unwrap().len()
    }

    fn is_closed(&self) -> bool {
        self.reader.is_finished()
    }

    fn text(&self) -> String {
        String::from_utf8_lossy(&self.bytes.lock().unwrap()).into_owned()
    }
}

//! Runs a solution on one input, and outlives it whatever it does.

use crate::deadline::ends_before;
use std::fs::File;
use std::io::{self, Read};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::{Arc, Mutex, mpsc};
use std::thread;
use std::time::{Duration, Instant};

/// A solution is stopped once it has printed this many bytes.
const FLOOD: usize = 1 << 20;
/// How long to wait for what should end at once, such as the output of a solution that has ended.
const GRACE: Duration = Duration::from_millis(250);

pub struct Attempt {
    /// The solution's own end, or what it was stopped after.
    pub end: Result<ExitStatus, String>,
    pub stdout: String,
    /// Only its end, if it is long.
    pub stderr: String,
    pub took: Duration,
}

/// Fails only if the command cannot be started.
pub fn run(mut command: Command, input: File, limit: Duration) -> io::Result<Attempt> {
    let keeper = keep_group(&mut command);
    command.stdout(Stdio::piped()).stderr(Stdio::piped());
    let start = Instant::now();
    let mut child = command.stdin(input).spawn()?;
    let stdout = Capture::start(child.stdout.take().unwrap().take(FLOOD as u64));
    let stderr = Capture::start(child.stderr.take().unwrap());
    let is_flooded = || stdout.bytes.lock().unwrap().len() == FLOOD;

    let has_ended = ends_before(&mut child, |elapsed| elapsed > limit || is_flooded());
    let took = start.elapsed();
    if let Some(mut keeper) = keeper {
        drop(keeper.stdin.take());
        ends_before(&mut keeper, |elapsed| elapsed > GRACE);
    }
    let (stdout_text, stderr_text) = (stdout.text(), stderr.text());
    let end = match has_ended {
        _ if is_flooded() => Err(format!("{} MiB of output", FLOOD >> 20)),
        false => Err(format!("{} s", limit.as_secs_f64())),
        true => Ok(child.wait()?),
    };
    Ok(Attempt {
        end,
        stdout: stdout_text,
        stderr: stderr_text,
        took,
    })
}

/// Puts the command in a process group, led by a keeper that kills the group when its own input
/// closes. That also happens if this process dies, so not even Ctrl-C leaves a wrapper's child spinning.
#[cfg(unix)]
fn keep_group(command: &mut Command) -> Option<Child> {
    use std::os::unix::process::CommandExt;
    let mut keeper = Command::new("/bin/sh");
    keeper.args(["-c", "read line; kill -9 0"]).process_group(0);
    let keeper = keeper.stdin(Stdio::piped()).spawn().ok()?;
    command.process_group(keeper.id().cast_signed());
    Some(keeper)
}

/// Elsewhere only the command itself is stopped, and not what it has started.
#[cfg(not(unix))]
fn keep_group(_: &mut Command) -> Option<Child> {
    None
}

/// The last bytes to have come down a pipe, which a stray child may hold open for ever.
struct Capture {
    bytes: Arc<Mutex<Vec<u8>>>,
    closed: mpsc::Receiver<()>,
}

impl Capture {
    fn start(mut pipe: impl Read + Send + 'static) -> Self {
        let (bytes, (tell, closed)) = (Arc::new(Mutex::new(Vec::new())), mpsc::channel());
        let (shared, mut chunk) = (Arc::downgrade(&bytes), [0; 8192]);
        thread::spawn(move || {
            while let (Ok(count @ 1..), Some(bytes)) = (pipe.read(&mut chunk), shared.upgrade()) {
                let mut bytes = bytes.lock().unwrap();
                if bytes.len() > 2 * FLOOD {
                    bytes.drain(..FLOOD);
                }
                bytes.extend(&chunk[..count]);
            }
            tell.send(())
        });
        Self { bytes, closed }
    }

    fn text(&self) -> String {
        let _ = self.closed.recv_timeout(GRACE);
        String::from_utf8_lossy(&self.bytes.lock().unwrap()).into_owned()
    }
}

//! Waits for a process, but not for ever.

use std::process::Child;
use std::thread;
use std::time::{Duration, Instant};

/// Whether the child ended before `is_over` held of the time that had passed. If not, it is killed.
pub fn ends_before(child: &mut Child, is_over: impl Fn(Duration) -> bool) -> bool {
    let start = Instant::now();
    while child.try_wait().unwrap().is_none() {
        if is_over(start.elapsed()) {
            child.kill().unwrap();
            child.wait().unwrap();
            return false;
        }
        // Most runs end within a few milliseconds, so the first naps are short.
        thread::sleep((start.elapsed() / 10).min(Duration::from_millis(5)));
    }
    true
}

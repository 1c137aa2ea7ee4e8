//! Waits, but not for ever.

use std::process::Child;
use std::thread;
use std::time::{Duration, Instant};

/// Whether the condition came to hold before the time was up.
pub fn holds_within(limit: Duration, mut condition: impl FnMut() -> bool) -> bool {
    let start = Instant::now();
    while !condition() {
        if start.elapsed() > limit {
            return false;
        }
        // Most runs end within a few milliseconds, so the first naps are short.
        thread::sleep((start.elapsed() / 10).min(Duration::from_millis(5)));
    }
    true
}

/// Whether the child ended before the time was up. If not, it is killed.
pub fn ends_within(limit: Duration, child: &mut Child) -> bool {
    let has_ended = holds_within(limit, || child.try_wait().unwrap().is_some());
    if !has_ended {
        child.kill().unwrap();
        child.wait().unwrap();
    }
    has_ended
}

//! Stops what a solution has started, on Unix. Elsewhere only the command itself is stopped.
//!
//! The keeper is a shell that leads the solution's process group, and kills it when its own input
//! closes. That also happens if this process dies, so not even Ctrl-C leaves a wrapper's child spinning.
//!
//! A wrapper such as `timeout` moves to a group of its own. So the keeper also kills the group that the
//! command leads and, if the command still runs, those that its descendants lead. It finds them with
//! `pgrep`, and so misses them where that is not installed, or where their parent has ended.

use crate::deadline::ends_within;
use std::io::Write;
use std::process::{Child, Command};
use std::time::Duration;

/// It reads the command's process ID, and then a second line if the command has ended by itself. If this
/// process dies before it has told the ID, there is only the keeper's own group to kill.
#[cfg(unix)]
const SCRIPT: &str = r#"
    read family || kill -s KILL 0
    generation=$family
    read has_ended || while generation=$(pgrep -d , -P "$generation"); do
        family=$family,$generation
    done
    IFS=,
    for leader in $family; do kill -s KILL -- "-$leader"; done
    kill -s KILL 0
"#;
/// Far more than the script needs, unless the solution has suspended its whole group.
const PATIENCE: Duration = Duration::from_secs(5);

pub struct Keeper(Option<Child>);

impl Keeper {
    /// Has the command start in the new keeper's group.
    #[cfg(unix)]
    pub fn of(command: &mut Command) -> Self {
        use std::os::unix::process::CommandExt;
        use std::process::Stdio;
        let mut shell = Command::new("/bin/sh");
        shell.args(["-c", SCRIPT]).process_group(0);
        let shell = shell.stdin(Stdio::piped()).stderr(Stdio::null()).spawn();
        if let Ok(shell) = &shell {
            command.process_group(shell.id().cast_signed());
        }
        Self(shell.ok())
    }

    #[cfg(not(unix))]
    pub fn of(_: &mut Command) -> Self {
        Self(None)
    }

    pub fn watch(&mut self, command: &Child) {
        self.tell(&command.id().to_string());
    }

    /// Kills the command, and whatever is left of what it started.
    pub fn stop(mut self, command: &mut Child) {
        if matches!(command.try_wait(), Ok(Some(_))) {
            self.tell("ended");
        }
        if let Some(mut shell) = self.0 {
            drop(shell.stdin.take());
            ends_within(PATIENCE, &mut shell);
        }
        // Last, as the keeper finds the descendants through it.
        ends_within(Duration::ZERO, command);
    }

    fn tell(&mut self, line: &str) {
        if let Some(input) = self.0.as_mut().and_then(|shell| shell.stdin.as_mut()) {
            // This fails only if the solution has killed its group, and the keeper with it.
            let _ = writeln!(input, "{line}");
        }
    }
}

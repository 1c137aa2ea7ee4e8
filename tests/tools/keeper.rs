//! Stops what a solution has started, on Unix. Elsewhere only the command itself is stopped.
//!
//! The keeper is a shell that leads the solution's process group, and kills it when its own input
//! closes. That also happens if this process dies, so not even Ctrl-C leaves a wrapper's child spinning.
//!
//! A wrapper such as `timeout` moves to a group of its own. So if the command still runs, the keeper also
//! kills the groups that it and its descendants lead. It finds the descendants with `pgrep`, and so misses
//! them where that is not installed, or where their parent has ended.
//!
//! Once the command is reaped, its ID may go to any other program, so the keeper makes no more use of it.
//! A child in the group of a wrapper that has ended is therefore left running.
//!
//! Two races remain, and each does harm only if the system hands out a freed ID within that moment. This
//! process may die between reaping the command and saying so. And a descendant, or the command once this
//! process has died, may end while the keeper is on its way to kill it.

use crate::deadline::ends_within;
use std::io::Write;
use std::process::{Child, Command, ExitStatus};
use std::time::Duration;

/// It reads the command's process ID, and then lines until its input closes. Any such line says that the
/// command has been reaped. Then, as before the ID is told, there is only the keeper's own group to kill.
#[cfg(unix)]
const SCRIPT: &str = r#"
    read family || kill -s KILL 0
    while read reaped; do family=; done
    generation=$family
    [ "$family" ] && while generation=$(pgrep -d , -P "$generation"); do
        family=$family,$generation
    done
    IFS=,
    for leader in $family; do kill -s KILL -- "-$leader"; done
    kill -s KILL 0
"#;
/// Far more than the script needs, unless the solution has suspended its whole group.
const PATIENCE: Duration = Duration::from_secs(5);

pub struct Keeper {
    shell: Option<Child>,
    /// The command's, once it has been reaped.
    status: Option<ExitStatus>,
}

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
        Self {
            shell: shell.ok(),
            status: None,
        }
    }

    #[cfg(not(unix))]
    pub fn of(_: &mut Command) -> Self {
        Self {
            shell: None,
            status: None,
        }
    }

    pub fn watch(&mut self, command: &Child) {
        self.tell(&command.id().to_string());
    }

    /// The command's status, if it has ended. Until `stop`, nothing else may wait for the command.
    pub fn reap(&mut self, command: &mut Child) -> Option<ExitStatus> {
        if self.status.is_none() {
            self.status = Some(command.try_wait().ok()??);
            self.tell("reaped");
        }
        self.status
    }

    /// Kills the command, and whatever is left of what it started.
    pub fn stop(mut self, command: &mut Child) {
        self.reap(command);
        if let Some(mut shell) = self.shell {
            drop(shell.stdin.take());
            ends_within(PATIENCE, &mut shell);
        }
        // Last, as the keeper finds the descendants through it.
        ends_within(Duration::ZERO, command);
    }

    fn tell(&mut self, line: &str) {
        if let Some(input) = self.shell.as_mut().and_then(|shell| shell.stdin.as_mut()) {
            // This fails only if the solution has killed its group, and the keeper with it.
            let _ = writeln!(input, "{line}");
        }
    }
}

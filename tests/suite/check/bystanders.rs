//! The keeper spares a program that has come by the process ID of a command that has ended.

use crate::common::process::{DEADLINE, finish, piped};
use crate::deadline::holds_within;
use crate::keeper::Keeper;
use std::os::unix::process::CommandExt;
use std::process::{Child, Command};

/// No ID is really reused: the keeper is given the bystander's in place of the command's. `close` gets the
/// keeper and the command, which ends at once.
fn assert_only_the_keepers_group_is_killed(close: fn(Keeper, &mut Child)) {
    let mut bystander = piped("cat", &[]).process_group(0).spawn().unwrap();
    let mut helper = piped("cat", &[]);
    let mut keeper = Keeper::of(&mut helper);
    let helper = helper.spawn().unwrap();
    keeper.watch(&bystander);
    let mut command = Command::new("true").spawn().unwrap();
    close(keeper, &mut command);

    // The keeper kills its own group last, and `cat` ends well only if it lives to see its input close.
    assert_eq!(finish(helper, DEADLINE).unwrap().status, None);
    assert_eq!(bystander.wait().unwrap().code(), Some(0));
    command.wait().unwrap();
}

#[test]
fn stop_spares_whoever_has_the_id_of_an_ended_command() {
    assert_only_the_keepers_group_is_killed(|keeper, command| {
        command.wait().unwrap();
        keeper.stop(command);
    });
}

/// To drop the keeper closes its input with no further word, as the death of the check does.
#[test]
fn interruption_after_the_reap_spares_it_too() {
    assert_only_the_keepers_group_is_killed(|mut keeper, command| {
        assert!(holds_within(DEADLINE, || keeper.reap(command).is_some()));
    });
}

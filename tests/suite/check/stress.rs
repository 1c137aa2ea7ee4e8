//! What the check does once every case has passed: it tries random games, and shows the first that fails.

use super::example::Project;
use super::next_step::paste;
use super::random_games::first;
use super::shipped_cases::{SHIPPED, contest_game};
use crate::common::process::{BINARY, Run, feed, piped};
use std::fs;
use std::path::PathBuf;

/// It searches from 1 over head-and-next lists, and has the program solve the game on what it finds. With
/// `quits=1`, it leaves a vertex at the first edge into another that it has seen, as `break` for `continue` does.
const SEARCH: &str = r#"awk -v "$1" '
    NR == 1 { n = $1; p = $3; next }
    { a[NR] = $1; b[NR] = $2; row[NR] = $0; after[NR] = head[$1]; head[$1] = NR }
    END {
        seen[queue[++end] = 1] = 1
        for (at = 1; at <= end; at++) for (e = head[queue[at]]; e; e = after[e]) {
            if (a[e] == b[e]) continue
            if (!seen[b[e]]++) queue[++end] = b[e]
            else if (quits) break
        }
        for (e = 2; e <= NR; e++) if (seen[a[e]]) kept[++m] = row[e]
        print n, m, p
        for (e = 1; e <= m; e++) print kept[e]
    }' | "$0" 2>&- || echo 0"#;

/// Its one case has N = 2, as no random game does.
fn project(name: &str) -> Project {
    Project::with_cases(name, &["sample2"])
}

/// A solution that passes the case. On a random game it runs the script, which may read `$n`, `$m` and
/// `$game`, and is right if that does not exit. It adds each game to the file `log`, on one line.
fn solution(script: &str) -> String {
    format!(
        r#"game=$(cat); set -- $game; n=$1 m=$2
        if [ $n != 2 ]; then echo $game >> log; {script}; fi
        echo "$game" | "$0" 2>&-"#
    )
}

fn check(project: &Project, flags: &[&str], script: &str) -> Run {
    project.check_with_games(&[flags, &["sh", "-c", &solution(script), BINARY]].concat())
}

fn log(project: &Project) -> Vec<String> {
    let log = fs::read_to_string(project.0.join("log")).unwrap_or_default();
    log.lines().map(str::to_owned).collect()
}

fn one_line(text: &str) -> String {
    text.trim().replace('\n', " ")
}

fn files_left(project: &Project) -> Vec<PathBuf> {
    let entries = fs::read_dir(project.temporary_folder()).unwrap();
    entries.map(|entry| entry.unwrap().path()).collect()
}

/// The game that the report shows, after a check that the only file left holds it.
#[track_caller]
fn shown(project: &Project, report: &str) -> String {
    let [file] = files_left(project).try_into().unwrap();
    let game = fs::read_to_string(file).unwrap();
    let indented = String::from_iter(game.lines().map(|row| format!("    {row}\n")));
    let block = format!("\nThe failed game is:\n{indented}To ");
    assert!(report.contains(&block), "{report}");
    game
}

/// The lines below the cases' totals.
fn on_games(report: &str) -> Vec<&str> {
    report.lines().skip(1).collect()
}

/// This holds the plain solver's answers against the program's.
#[test]
fn program_passes_a_thousand_games_and_no_file_is_left() {
    let project = project("games_pass");
    let run = project.check_with_games(&["-r", "1000", BINARY]);
    let expected = [
        "Trying 1000 small random games.",
        "1000 of 1000 random games pass.",
    ];
    assert_eq!(on_games(&run.quiet_output()), expected);
    assert!(files_left(&project).is_empty());
}

#[test]
fn games_come_in_their_order_from_a_regular_file() {
    let project = project("games_in_order");
    check(&project, &["-r", "7"], "[ -f /dev/stdin ] || exit").quiet_output();
    let games = Vec::from_iter(first(7).iter().map(|game| one_line(&game.text())));
    assert_eq!(log(&project), games);
}

#[test]
fn slip_that_passes_every_shipped_case_is_caught_and_no_edge_of_its_game_can_go() {
    let project = Project::with_cases("games_catch", SHIPPED);
    let run = project.check_with_games(&["-r", "1000", "sh", "-c", SEARCH, BINARY, "quits=1"]);
    let report = run.failed_report();
    assert!(report.starts_with(&format!("{0} of {0} cases pass. ", SHIPPED.len())));

    let game = contest_game(&shown(&project, &report)).unwrap();
    let printed = |quits, text| feed(&mut piped("sh", &["-c", SEARCH, BINARY, quits]), text).stdout;
    let [right, wrong] = ["quits=0", "quits=1"].map(|quits| printed(quits, game.text()));
    assert_eq!(game.answer().unwrap(), right);
    let cause = format!(": expected {}, got {wrong}", right.trim());
    assert!(right != wrong && report.contains(&cause), "{report}");
    for index in 0..game.edges.len() {
        let mut cut = game.clone();
        cut.edges.remove(index);
        let is_right = |answer| answer == printed("quits=1", cut.text());
        assert!(cut.answer().is_none_or(is_right), "{cut:?}");
    }
}

/// It fails from the third game on, with a text that would earn a case a hint.
#[test]
fn wrong_answer_ends_the_games_with_no_advice_but_an_explanation_to_paste() {
    let project = project("games wrong (it's $1)");
    fs::write(project.0.join("Cargo.toml"), "").unwrap();
    let script = "[ $(wc -l < log) -gt 2 ] && echo m=$m && exit";
    let report = check(&project, &[], script).failed_report();
    assert_eq!(shown(&project, &report), "3 1 99999\n1 3 58738\n");
    let expected = [
        "Trying 1000 small random games, or as many as start within 10 s.",
        "random game 3, cut down: expected 0, got m=1",
        "2 of 3 random games pass.",
        "The failed game is:",
        "    3 1 99999",
        "    1 3 58738",
        "To see why its answer is right:",
    ];
    assert_eq!(on_games(&report).split_last().unwrap().1, expected);
    let explanation = paste(&report, &project.0).quiet_output();
    assert!(explanation.starts_with("0\nroute: 1 -[58738]-> 3\n"));
}

/// Smaller games are run last, and pass.
#[test]
fn crash_is_told_with_its_message_on_the_game_shown_and_comes_again_when_pasted() {
    let project = project("games crash (it's $1)");
    let script = solution("[ $m -ge 3 ] && echo IndexError: $game >&2 && exit 3");
    fs::write(project.0.join("main.sh"), script.replace("$0", BINARY)).unwrap();
    let report = project.check_with_games(&["sh", "main.sh"]).failed_report();
    let game = shown(&project, &report);
    assert_eq!(game.lines().skip(1).count(), 3);
    let message = format!("IndexError: {}\n", one_line(&game));
    let told = format!("\nrandom game 1, cut down: exit status: 3, printed nothing\n    {message}");
    assert!(report.contains(&told), "{report}");
    let rerun = paste(&report, &project.0);
    assert_eq!((rerun.status, rerun.stderr), (Some(3), message));
}

/// Only the first and third runs fail, so the one deletion that holds comes after one that did not.
#[test]
fn edge_that_could_not_go_is_tried_again_once_another_has_gone() {
    let project = project("games_retry");
    let script = "case $(($(wc -l < log))) in 1 | 3) exit 1; esac";
    let report = check(&project, &[], script).failed_report();
    let (game, log) = (shown(&project, &report), log(&project));
    let cuts = first(1)[0].cuts();
    let smaller = cuts.iter().find(|cut| cut.text() == game).unwrap();
    assert_eq!(log[2], one_line(&game));
    assert_eq!(log[3..].len(), smaller.cuts().len());
}

#[test]
fn stop_for_time_is_not_cut_down_and_ends_the_cutting() {
    for (script, runs, name) in [
        ("sleep 100", 1, "random game 1"),
        (
            "[ $(wc -l < log) -gt 1 ] && sleep 100; exit 1",
            2,
            "random game 1, cut down",
        ),
    ] {
        let project = project("games_hang");
        let report = check(&project, &["-t", "0.4"], script).failed_report();
        let told = format!("{name}: stopped after 0.4 s, printed nothing");
        assert_eq!(on_games(&report)[1], told);
        assert_eq!(
            log(&project)[runs - 1..],
            [one_line(&shown(&project, &report))]
        );
    }
}

#[test]
fn no_game_is_tried_with_a_count_of_0_or_after_a_case_that_failed_or_is_unusable() {
    let project = project("no_games");
    let report = check(&project, &["-r", "0"], "exit 1").quiet_output();
    assert!(on_games(&report).is_empty(), "{report}");
    for answer in ["6", ""] {
        project.add("own", "2 1 0\n1 2 5\n", answer);
        let report = check(&project, &[], "exit 1").failed_report();
        assert!(!report.contains("random"), "{report}");
    }
    assert!(log(&project).is_empty() && files_left(&project).is_empty());
}

#[test]
fn second_check_leaves_the_first_ones_file_alone() {
    let project = project("games_twice");
    let reports = [1, 3].map(|least| {
        let script = format!("[ $m -ge {least} ] && echo 99 && exit");
        check(&project, &[], &script).failed_report()
    });
    assert_eq!(files_left(&project).len(), 2);
    assert_ne!(reports[0].lines().last(), reports[1].lines().last());
}

#[test]
fn file_that_cannot_be_written_is_status_2_and_the_advice_gets_round_it() {
    let project = project("games_unwritable");
    fs::remove_dir(project.temporary_folder()).unwrap();
    let run = project.check_with_games(&[BINARY]);
    assert_eq!(run.status, Some(2), "{run:?}");
    assert!(
        run.stderr
            .starts_with("error: cannot write a random game to ")
    );
    let ending = "(os error 2). To run only the cases, put -r 0 before the command\n";
    assert!(run.stderr.ends_with(ending), "{run:?}");
    project
        .check_with_games(&["-r", "0", BINARY])
        .quiet_output();
}

//! Which mistakes the check names, and when it keeps quiet.

use super::example::Project;
use super::fingerprints::STORED;
use super::shipped_cases::SHIPPED;
use crate::common::process::BINARY;
use crate::common::{CASES, read_case};
use std::collections::{BTreeMap, BTreeSet};
use std::fs;

/// The cases that the wrong solver fails, each with a script that does as it does.
fn failures(label: &str) -> Vec<(&'static str, String)> {
    let line = STORED.lines().find(|line| line.starts_with(label)).unwrap();
    let script = |printed: &str| match printed {
        "crash" => "exit 1".to_owned(),
        _ => format!("echo {}", printed.trim_start_matches('~')),
    };
    let pairs = line.split(' ').filter_map(|word| word.split_once('='));
    pairs.map(|(case, text)| (case, script(text))).collect()
}

/// The names given to a solution that is right but for these mistakes and then these scripts, and the
/// count of cases left over.
fn named(project: &str, labels: &[&str], scripts: &[(&str, &str)]) -> (Vec<String>, usize) {
    let mut cases: BTreeMap<_, _> = labels.iter().flat_map(|label| failures(label)).collect();
    cases.extend(
        scripts
            .iter()
            .map(|&(case, script)| (case, script.to_owned())),
    );
    // A passed case can only rule a mistake out. To start fewer processes, one stands for all that
    // would rule out the same fingerprint.
    let rules_out = |line| {
        let (shared, passed): (Vec<_>, Vec<_>) =
            (failures(line).into_iter()).partition(|(case, _)| cases.contains_key(case));
        shared.first().and(passed.first()).map(|&(case, _)| case)
    };
    let mut all = BTreeSet::from(["sample1", "sample2"]);
    all.extend(
        STORED
            .lines()
            .filter_map(rules_out)
            .chain(cases.keys().copied()),
    );

    let project = Project::new(project);
    for case in all {
        let is_shipped = SHIPPED.contains(&case);
        let [_, answer] = read_case(if is_shipped { case } else { "sample1" });
        let right = format!("echo {answer}");
        project.add(case, cases.get(case).unwrap_or(&right), &answer);
    }
    let run = project.check(&["sh"]);
    assert_eq!((run.status, run.stderr.as_str()), (Some(1), ""));
    let after = |opening| {
        run.stdout
            .lines()
            .filter_map(move |line| line.strip_prefix(opening))
    };
    let first_word = |rest: &str| rest.split([':', ' ']).next().unwrap().to_owned();
    let left_over = after("No named mistake accounts for ")
        .map(first_word)
        .next();
    let names = after("likely: ").map(first_word).collect();
    (names, left_over.map_or(0, |count| count.parse().unwrap()))
}

#[track_caller]
fn assert_named(found: (Vec<String>, usize), names: &[&str], left_over: usize) {
    assert_eq!((found.0.join(" "), found.1), (names.join(" "), left_over));
}

#[test]
fn each_mistake_of_the_wrong_solver_is_named_for_its_own_output() {
    for line in STORED.lines() {
        let (label, _) = line.split_once(':').unwrap();
        let names = match label {
            // No case tells these apart.
            "NoPruning []" | "PrunesForwardOnly []" => vec!["NoPruning", "PrunesForwardOnly"],
            "KeepsFirstParallel []" | "KeepsLastParallel []" => {
                vec!["KeepsFirstParallel", "KeepsLastParallel"]
            }
            _ => vec![label.split(['(', ' ']).next().unwrap()],
        };
        assert_named(named("each", &[label], &[]), &names, 0);
    }
}

#[test]
fn solution_that_forgets_the_toll_is_named_on_the_real_games() {
    let project = Project::new("real");
    for file in SHIPPED
        .iter()
        .flat_map(|case| ["in", "out"].map(|end| format!("{case}.{end}")))
    {
        project.write(&file, fs::read(format!("{CASES}/{file}")).unwrap());
    }
    let all_pass = format!("{0} of {0} cases pass. ", SHIPPED.len());
    assert!(
        project
            .check(&[BINARY])
            .quiet_output()
            .starts_with(&all_pass)
    );

    let run = project.check(&["sh", "-c", r#"sed '1s/[0-9]*$/0/' | "$0""#, BINARY]);
    assert!(run.stdout.contains("\nsample1: expected 35, got 50\n"));
    let naming = "2 s.\nlikely: NoToll: Adds up C, where an edge gains C - P.\nThe smallest ";
    assert!(run.stdout.contains(naming), "{run:?}");
}

#[test]
fn two_mistakes_are_both_named_even_if_one_crashes_on_the_others_case() {
    let found = named("two", &["NoClamp ", "SumsIn32Bits []"], &[]);
    assert_named(found, &["NoClamp", "SumsIn32Bits"], 0);
    let found = named("two", &["EndsAtGoal ", "RecursionFailsAt"], &[]);
    assert_named(found, &["EndsAtGoal", "RecursionFailsAt"], 0);
}

#[test]
fn stopped_case_neither_confirms_nor_rules_out() {
    let found = named(
        "stopped",
        &["NoClamp "],
        &[("single_edge_loses_one", "yes")],
    );
    assert_named(found, &["NoClamp"], 1);
    assert_named(named("stopped", &[], &[("loop_at_start", "yes 0")]), &[], 1);
}

#[test]
fn another_number_fits_only_where_the_count_of_sweeps_decides_it() {
    let other = [("loop_at_goal_with_edges_onward", "echo 2")];
    assert_named(
        named("number", &["TriesOneVertex "], &other),
        &["TriesOneVertex"],
        0,
    );
    assert_named(named("number", &[], &[("loop_at_start", "echo 2")]), &[], 1);
}

#[test]
fn unlike_failures_and_a_users_own_are_counted_but_hide_no_mistake() {
    let others = [
        ("sample1", "echo 1"),
        ("sample2", "exit 1"),
        ("own", "echo -1"),
    ];
    assert_named(
        named("unlike", &["ZeroLoopPays "], &others),
        &["ZeroLoopPays"],
        3,
    );
}

#[test]
fn wider_mistake_is_not_taken_for_a_part_of_it() {
    let found = named("wider", &["ZeroLoopPays "], &[("sample1", "echo -1")]);
    assert_named(found, &[], 2);
    let found = named("wider", &["MissesLoopAtStart "], &[("sample2", "echo 90")]);
    assert_named(found, &[], 2);
    let heap = [
        "NoClamp ",
        "ClampsEveryStep ",
        "BestOfAnyVertex ",
        "SumsIn32Bits []",
    ];
    assert_eq!(named("wider", &heap[..3], &[]).0.len(), 3);
    assert_named(named("wider", &heap, &[]), &[], 6);
    for script in ["echo -1", "echo 0", "exit 1"] {
        let everywhere: Vec<_> = SHIPPED.iter().map(|&case| (case, script)).collect();
        assert_eq!(named("wider", &[], &everywhere).0, [""; 0], "{script}");
    }
}

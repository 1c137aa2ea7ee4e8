//! What the report advises below its totals. A scripted case with a shipped case's name stands for that case.

use super::example::Project;
use crate::fingerprint::{self, Fingerprint, STORED, Shows};

pub fn advice(name: &str, scripts: &[(&str, &str)]) -> Vec<String> {
    Project::scripted(name, scripts).check_scripts(&[]).advice()
}

/// With two more cases that pass, so that the solution does not print one score throughout.
fn among_passes(name: &str, scripts: &[(&str, &str)]) -> Project {
    let passes = [("sample1", "echo 35"), ("zero_gain_cycle", "echo 0")];
    let project = Project::scripted(name, &[&passes, scripts].concat());
    project.write("zero_gain_cycle.out", "0");
    project
}

pub fn first_fingerprint(mistake: &str) -> Fingerprint {
    let mut prints = fingerprint::parse(STORED).unwrap().into_iter();
    prints.find(|print| print.mistake.name == mistake).unwrap()
}

/// The advice for a solution that does as the mistake's first fingerprint says.
fn told(test: &str, mistake: &str) -> Vec<String> {
    let fingerprint = first_fingerprint(mistake);
    let script = |shows: &Shows| match shows {
        Shows::Text(text) => format!("echo {text}"),
        Shows::AnyWrongScore => "echo 1".to_owned(),
        Shows::Crash => "exit 1".to_owned(),
    };
    let failures = fingerprint.failures.iter();
    let failures = Vec::from_iter(failures.map(|(case, shows)| (case, script(shows))));
    let scripts = failures
        .iter()
        .map(|(case, script)| (&case[..], &script[..]));
    let run = among_passes(test, &Vec::from_iter(scripts)).check_scripts(&[]);
    run.advice()
}

/// The line of that advice that names the mistake. With only its own cases to go by, it may come after
/// an alternative.
fn own_line(test: &str, mistake: &str) -> String {
    let is_own = |line: &String| line.starts_with(&format!("likely: {mistake}: "));
    told(test, mistake).into_iter().find(is_own).expect(mistake)
}

#[test]
fn cures_keep_the_minus_one_and_leave_room_to_spare() {
    for (mistake, words) in [
        ("NoClamp", "Still print -1 for no limit"),
        ("NeverUnbounded", "max(0, answer) swallows the -1"),
        ("RecursionFailsAt", "sys.setrecursionlimit(10**5)"),
    ] {
        let line = told("cures", mistake).remove(0);
        assert!(line.starts_with(&format!("likely: {mistake}: ")), "{line}");
        assert!(line.contains(words), "{line}");
    }
}

#[test]
fn opening_sentences_say_what_was_seen() {
    for (mistake, words) in [
        (
            "NeverUnbounded",
            ": Prints a score in place of -1 where there is no limit",
        ),
        // The cycles of `longest_chain_there_and_back` lose.
        ("OneGainingEdgePays", "a cycle that gains 0 or less"),
        // The loops of the three `loop_marks` cases do lead back to vertex 1.
        ("WatchesStart", "do not soon show at vertex 1"),
    ] {
        let line = own_line("openings", mistake);
        assert!(line.contains(words), "{line}");
    }
}

#[test]
fn spreads_marks_gives_both_causes_and_a_cure_for_each() {
    let line = own_line("both_causes", "SpreadsMarks");
    let [seen, marks, search, _] = Vec::from_iter(line.split(". ")).try_into().unwrap();
    assert!(seen.contains("marks") && seen.contains("search"), "{line}");
    assert!(marks.contains("in N more passes"), "{line}");
    let way = "backwards from N along reversed edges, and on through vertex 1";
    assert!(search.ends_with(way), "{line}");
}

#[test]
fn minus_one_on_every_case_is_told_both_causes_but_zero_and_a_crash_are_not_named() {
    let everywhere = |script| {
        let cases = ["sample1", "sample3", "single_edge_loses_one"];
        advice("everywhere", &cases.map(|case| (case, script)))
    };
    let same = "Its output was the same ";
    let [line, hint] = everywhere("echo -1").try_into().unwrap();
    assert!(hint.starts_with(same), "{hint}");
    assert!(line.starts_with("likely: AlwaysUnbounded: "), "{line}");
    assert!(line.contains(">=") && line.contains("reset"), "{line}");
    let unnamed = "No named mistake accounts for 3 failed cases.";
    assert_eq!(everywhere("echo 0"), [unnamed, &hint]);
    assert_eq!(everywhere("exit 1"), [unnamed]);
}

#[test]
fn each_lead_names_its_own_smallest_case_and_a_case_that_two_share_counts_once() {
    let scripts = [
        ("loop_at_start", "exit 1"),
        ("sample3", "echo -9"),
        ("single_edge_loses_one", "echo -1"),
        ("parallel_edges_best_in_the_middle", "echo -1"),
    ];
    let [first, second, rest] = advice("two_leads", &scripts).try_into().unwrap();
    assert!(first.starts_with("likely: NoClamp: "), "{first}");
    assert!(first.ends_with(" See sample3."), "{first}");
    assert!(second.starts_with("likely: OneSweepShort: "), "{second}");
    assert!(second.ends_with(" See single_edge_loses_one."), "{second}");
    assert_eq!(rest, "No named mistake accounts for 1 failed case.");
}

#[test]
fn stop_is_no_sign_of_a_mistake_that_crashes() {
    let ending = |script, flags| {
        let project = among_passes("stop_or_crash", &[("most_rich_loops_out_of_reach", script)]);
        project.check_scripts(flags).advice().remove(0)
    };
    assert!(ending("exit 1", &[]).starts_with("likely: KeepsEdges: "));
    let unnamed = "No named mistake accounts for 1 failed case.";
    assert_eq!(ending("sleep 100", &["-t", "0.5"]), unnamed);
    assert_eq!(ending("yes", &[]), unnamed);
    // As `timeout` ends.
    assert_eq!(ending("exit 124", &[]), unnamed);
    assert_eq!(ending("echo 35; exit 124", &[]), unnamed);
}

#[test]
fn shipped_case_that_passes_is_no_sign_of_a_mistake_whatever_its_answer_was_changed_to() {
    let project = among_passes(
        "changed",
        &[("loop_at_start", "echo 0"), ("own", "echo 36")],
    );
    project.write("loop_at_start.out", "0");
    let lines = project.check_scripts(&[]).advice();
    assert_eq!(lines, ["No named mistake accounts for 1 failed case."]);
}

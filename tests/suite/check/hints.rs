//! What follows the names: a doubt of them, and one hint at a mistake that has no name.

use super::advice::{advice, first_fingerprint};
use super::example::Project;
use super::shipped_cases::SHIPPED;
use crate::common::read_case;
use crate::naming::ASIDE;

const WHOLE: &str = "The right value, as far as its digits go, came with a decimal point. \
    Print it as a whole number, as with round(x) in Python or llround(x) in C++.";
pub const ONE_ANSWER: &str = "A run's output was not one number. \
    Print one answer to standard output, not to a file, with no prompt, label, \
    colour or suffix (in JavaScript, print String(x)). Other output belongs on standard error.";
/// These two open a hint that goes on with `STAGES`.
pub const SAME: &str = "Its output was the same on every shipped case that it finished. ";
const WRONG: &str = "Many shipped cases get a wrong number. ";
const STAGES: &str = "Run it by hand on the smallest failed case, and print each stage to standard error: \
    what was read (the game comes from standard input: N M P, then A B C for an edge from A to B, \
    vertices counted from 1, and all M rows), which vertices are kept, and the sums.";
const DOUBT: &str = "What is named above rests on fewer failed cases than it leaves unexplained, \
    so it may fit only by chance.";
pub const UNNAMED: &str = "No named";
pub const ALWAYS: &str = "likely: AlwaysUnbounded:";
const NO_CLAMP: &str = "likely: NoClamp:";

/// Each line of advice in brief, for a script that may call the program as `$0`.
pub fn told(project: &Project, script: &str) -> Vec<String> {
    project.advice_for(script).into_iter().map(brief).collect()
}

/// The same for a script on each case, whose answer is 35.
fn told_of_scripts(name: &str, scripts: &[(&str, &str)]) -> Vec<String> {
    advice(name, scripts).into_iter().map(brief).collect()
}

/// A name or a count is cut to two words. A hint stays whole, but for `STAGES` where that must follow.
fn brief(line: String) -> String {
    match line.strip_suffix(STAGES) {
        Some(seen) => seen.to_owned(),
        None if [WHOLE, ONE_ANSWER, DOUBT].contains(&line.as_str()) => line,
        None => Vec::from_iter(line.split(' ').take(2)).join(" "),
    }
}

/// Two cases have the answer, and both get the text, which `printf` may decode.
#[track_caller]
fn assert_hint(project: &Project, answer: &str, text: &str, hint: Option<&str>) {
    for case in ["a", "b"] {
        project.add(case, "1 0 0\n", answer);
    }
    let unnamed = "No named mistake accounts for 2 failed cases.";
    let expected = Vec::from_iter([unnamed].into_iter().chain(hint));
    let lines = project.advice_for(&format!("printf %b '{text}'"));
    assert_eq!(lines, expected, "{text} for {answer}");
}

#[test]
fn right_value_with_a_decimal_point_fails_and_is_told_of_once() {
    let project = Project::new("decimal");
    for (answer, text, told_of) in [
        ("35", "35.0", true),
        ("35", "35.000000", true),
        ("-1", "-1.0", true),
        ("0", "-0.0", true),
        ("249900000", "2.499e+08", true),
        ("4196325", "4.19632e+06", true),
        ("4196325", "4.1963e+06", false),
        ("4196325", "4196324.0", false),
        ("35", "35.5", false),
        ("35", "36.0", false),
        ("35", "035", false),
    ] {
        assert_hint(&project, answer, text, told_of.then_some(WHOLE));
    }
}

#[test]
fn output_that_is_not_one_number_is_told_of_once_whether_or_not_it_holds_the_answer() {
    let project = Project::new("not_one_number");
    for (answer, text) in [
        ("35", r"n = 3\n35"),
        ("35", r"35 \r\nTime: 3 ms\r\n"),
        ("35", r"35\n35"),
        ("35", "Answer: 35"),
        ("35", "The answer is 35."),
        ("35", "Answer: 35.0"),
        ("35", "score35"),
        ("35", "答え：35円"),
        ("35", "[35, 2]"),
        ("-1", "N M P? -1"),
        ("35", "35n"),
        ("-1", "-1n"),
        ("35", r"\033[33m35\033[39m"),
        ("0", r"\033[1;32m0\033[0m"),
        ("35", "Answer: 36"),
        ("35000", "35,000"),
        ("35", ""),
        ("35", r" \r\n"),
    ] {
        assert_hint(&project, answer, text, Some(ONE_ANSWER));
    }
}

/// The first case is silent throughout.
#[test]
fn silence_gets_the_hint_on_printing_only_if_no_shipped_case_printed_anything() {
    for (case, script, hint) in [
        ("sample2", "true", &[ONE_ANSWER][..]),
        ("sample2", "echo; exit 1", &[ONE_ANSWER]),
        ("own", "echo 35", &[ONE_ANSWER]),
        ("sample2", "echo 35", &[]),
        ("sample2", "echo 36.5", &[]),
        ("sample2", "echo 35; exit 1", &[]),
        // These earn a hint themselves. The last is a thread's crash after a line of debugging.
        ("sample2", "echo 35.0", &[WHOLE]),
        ("sample2", "echo Answer: 35", &[ONE_ANSWER]),
        ("sample2", "echo n = 3; echo IndexError >&2", &[ONE_ANSWER]),
    ] {
        let lines = told_of_scripts("silence", &[("sample1", "true"), (case, script)]);
        assert_eq!(lines, [&[UNNAMED], hint].concat(), "{case}: {script}");
    }
}

#[test]
fn wrong_value_in_any_form_that_a_number_takes_gets_no_hint_on_printing() {
    let project = Project::new("one_number");
    for text in ["36", "-36", "1e+18", "18446744073709551616", "-inf"] {
        assert_hint(&project, "35", text, None);
    }
}

#[test]
fn mistake_in_printing_is_not_taken_for_wrong_numbers() {
    let project = Project::with_cases("printing", &["sample1", "sample2", "sample3"]);
    assert_eq!(told(&project, r#"echo $("$0").0"#), [UNNAMED, WHOLE]);
    for script in [
        r#"echo n; "$0""#,
        r#"echo Answer: $("$0")"#,
        r#"echo Answer: $(($("$0") + 1))"#,
        r#"read n m p; echo "n=$n m=$m p=$p"; echo 12345"#,
    ] {
        assert_eq!(told(&project, script), [UNNAMED, ONE_ANSWER], "{script}");
    }
}

#[test]
fn crash_or_stop_on_every_case_gets_no_hint_whatever_was_printed() {
    let project = Project::with_cases("crashes", &["sample1", "sample2", "sample3"]);
    for script in [
        "exit 1",
        ". ./mian.sh",
        r#""$0"; exit 1"#,
        r#"echo Answer: $("$0"); exit 1"#,
        "echo $$; exit 1",
        // As a crash in a thread ends, and as `timeout` does.
        "echo IndexError >&2",
        "echo Answer:; exit 124",
        "yes",
    ] {
        assert_eq!(told(&project, script), [UNNAMED], "{script}");
    }
}

#[test]
fn same_output_is_told_to_print_each_stage_only_if_it_is_a_number() {
    let project = Project::with_cases("same", &["sample1", "sample2", "sample3"]);
    for script in ["echo 35", "read n; echo 0", "echo 35.0", "echo -inf"] {
        assert_eq!(told(&project, script), [UNNAMED, SAME], "{script}");
    }
    for script in ["true", "echo Answer: 0"] {
        assert_eq!(told(&project, script), [UNNAMED, ONE_ANSWER], "{script}");
    }
    assert_eq!(told(&project, "echo -1"), [ALWAYS, SAME]);
    let reopens = r#"[ $("$0" /dev/stdin) = -1 ] && echo -1 || echo 35"#;
    assert_eq!(told(&project, reopens), [UNNAMED]);
}

#[test]
fn always_unbounded_is_named_beside_a_mistake_that_crashes() {
    let project = Project::with_cases("recursive", SHIPPED);
    for (case, _) in &first_fingerprint("RecursionFailsAt").failures {
        project.add(case, "0 0 0\n", &read_case(case)[1]);
    }
    let lines = told(&project, "read n m p; [ $n != 0 ] && echo -1");
    assert_eq!(lines, [ALWAYS, "likely: RecursionFailsAt:", SAME]);
}

#[test]
fn always_unbounded_is_not_said_of_an_inverted_flag_or_if_most_cases_crash() {
    let project = Project::with_cases("inverted", SHIPPED);
    let crashes = "read n m p; [ $n = 2 ] && echo -1";
    assert_eq!(told(&project, crashes), [UNNAMED]);
    let inverted = r#"[ $("$0") = -1 ] && echo 7 || echo -1"#;
    assert_eq!(told(&project, inverted), [UNNAMED, WRONG]);
}

#[test]
fn wrong_numbers_on_most_cases_get_no_name_but_a_way_to_find_the_cause() {
    let project = Project::with_cases("wrong_numbers", SHIPPED);
    let swaps_a_and_b = r#"sed '1!s/\(.*\) \(.*\) /\2 \1 /' | "$0" 2>&- || echo 0"#;
    let swaps_m_and_p = r#"sed '1s/ \([0-9]*\) .*/ \1 \1/' | "$0""#;
    let adds_one = r#"x=$("$0"); echo $((x + (x >= 0)))"#;
    for script in [swaps_a_and_b, swaps_m_and_p, adds_one] {
        assert_eq!(told(&project, script), [UNNAMED, WRONG], "{script}");
    }
}

/// Of five shipped cases, `sample3` bears out NoClamp, `sample1` gets a wrong number, and two pass.
#[test]
fn name_is_dropped_only_if_most_shipped_cases_end_well_with_a_wrong_whole_number() {
    for (last, expected) in [
        ("echo 36", &[UNNAMED, WRONG][..]),
        ("echo 18446744073709551615", &[UNNAMED, WRONG]),
        ("echo 35", &[NO_CLAMP, UNNAMED]),
        ("echo 36; exit 1", &[NO_CLAMP, UNNAMED, DOUBT]),
        ("echo 36.5", &[NO_CLAMP, UNNAMED, DOUBT]),
        ("echo inf", &[NO_CLAMP, UNNAMED, DOUBT]),
    ] {
        let scripts = [
            ("sample3", "echo -9"),
            ("sample1", "echo 36"),
            ("sample2", "echo 35"),
            ("loop_at_start", "echo 35"),
            ("own", "echo 36"),
            ("zero_gain_cycle", last),
        ];
        assert_eq!(told_of_scripts("half", &scripts), expected, "{last}");
    }
}

/// Three solutions lie on the thresholds, and each does the same on all the cases set aside.
#[test]
fn cases_set_aside_neither_cost_nor_earn_the_doubt_or_the_hint_on_wrong_numbers() {
    for (last, expected) in [
        ("echo 35", &[NO_CLAMP, UNNAMED][..]),
        ("exit 1", &[NO_CLAMP, UNNAMED, DOUBT]),
        ("echo 36", &[UNNAMED, WRONG]),
    ] {
        for aside in ["echo 35", "echo 36"] {
            let mut scripts = vec![
                ("sample3", "echo -9"),
                ("sample1", "echo 36"),
                ("sample2", "echo 35"),
                ("loop_at_start", "echo 35"),
                ("zero_gain_cycle", last),
            ];
            scripts.extend(ASIDE.iter().map(|&case| (case, aside)));
            assert_eq!(
                told_of_scripts("aside", &scripts),
                expected,
                "{last}, {aside}"
            );
        }
    }
}

#[test]
fn output_is_called_the_same_only_if_it_is_so_on_the_cases_set_aside_too() {
    let aside = "zero_gain_ring_after_zero_gain_step";
    let cases = ["sample1", "sample3", "single_edge_loses_one"];
    for (last, expected) in [("echo -1", &[ALWAYS, SAME][..]), ("echo 35", &[ALWAYS])] {
        let scripts = [&cases.map(|case| (case, "echo -1"))[..], &[(aside, last)]].concat();
        assert_eq!(told_of_scripts("same_aside", &scripts), expected, "{last}");
    }
}

/// Four of six or seven cases get a wrong number. A crash is not among those that the name must account for.
#[test]
fn name_that_accounts_for_half_of_the_wrong_numbers_is_kept() {
    let mut scripts = vec![
        ("sample3", "echo -9"),
        ("single_edge_loses_one", "echo -1"),
        ("sample1", "echo 36"),
        ("sample2", "echo 36"),
        ("loop_at_start", "echo 35"),
        ("parallel_edges_best_in_the_middle", "echo 35"),
    ];
    assert_eq!(told_of_scripts("kept", &scripts), [NO_CLAMP, UNNAMED]);
    scripts.push(("zero_gain_cycle", "exit 1"));
    let expected = [NO_CLAMP, UNNAMED, DOUBT];
    assert_eq!(told_of_scripts("kept", &scripts), expected);
    scripts[6].1 = "echo 36";
    assert_eq!(told_of_scripts("kept", &scripts), [UNNAMED, WRONG]);
}

/// NoClamp accounts for one failure, and a crash is another. A third tips the balance, if it counts.
#[test]
fn name_is_doubted_for_other_failures_but_not_for_misprints_or_a_users_own_cases() {
    for (case, script, rest) in [
        ("sample2", "exit 1", &[DOUBT][..]),
        ("sample2", "exit 124", &[DOUBT]),
        ("sample2", "echo 36.5", &[DOUBT]),
        ("sample2", "echo 35.0", &[WHOLE]),
        ("sample2", "echo Answer: 35", &[ONE_ANSWER]),
        ("sample2", "echo Answer: 36", &[ONE_ANSWER]),
        ("sample2", "true", &[]),
        ("own", "exit 1", &[]),
    ] {
        let scripts = [
            ("sample3", "echo -9"),
            ("sample1", "exit 1"),
            ("loop_at_start", "echo 35"),
            (case, script),
        ];
        let expected = [&[NO_CLAMP, UNNAMED], rest].concat();
        assert_eq!(told_of_scripts("doubt", &scripts), expected, "{script}");
    }
}

#[test]
fn cases_that_were_not_run_are_no_sign_of_anything() {
    let project = Project::with_cases("gave_up", SHIPPED);
    let script = "read n m p; [ $n = 2 ] && echo -1 || exec sleep 100";
    let lines = project.check(&["-t", "0.1", "sh", "-c", script]).advice();
    let lines = Vec::from_iter(lines.into_iter().map(brief));
    assert_eq!(lines, ["Gave up", UNNAMED]);
}

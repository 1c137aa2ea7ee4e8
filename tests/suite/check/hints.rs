//! Mistakes in reading and printing get one hint, and no name that fits by chance.

use super::example::Project;
use super::shipped_cases::SHIPPED;

/// The opening words of each line of advice, for a script that may call the program as `$0`.
fn told(project: &Project, script: &str) -> Vec<String> {
    let advice = project.advice_for(script);
    advice.iter().map(|line| opening(line)).collect()
}

fn opening(line: &str) -> String {
    let is_hint = |words: &&str| line.contains(words) && !line.starts_with("likely");
    match [STDIN, WHOLE, READING, ONE_ANSWER]
        .into_iter()
        .find(is_hint)
    {
        Some(hint) => hint.to_owned(),
        None => Vec::from_iter(line.split(' ').take(2)).join(" "),
    }
}

const STDIN: &str = "may not be reading standard input";
const WHOLE: &str = "Print it as a whole number";
const ONE_ANSWER: &str = "Print one answer";
const READING: &str = "Look first at how the input is read";
const UNNAMED: &str = "No named";
const ALWAYS: &str = "likely: AlwaysUnbounded:";

#[test]
fn right_value_with_a_decimal_point_fails_and_is_told_of_once() {
    let project = Project::new("decimal");
    for (answer, text, told_of) in [
        ("35", "35.0", true),
        ("35", "35.000000", true),
        ("-1", "-1.0", true),
        ("0", "-0.0", true),
        ("249900000", "2.499e+08", true),
        ("35", "35.5", false),
        ("35", "36.0", false),
        ("35", "035", false),
    ] {
        for case in ["a", "b"] {
            project.add(case, "1 0 0\n", answer);
        }
        let expected = [WHOLE, UNNAMED];
        let lines = told(&project, &format!("echo {text}"));
        assert_eq!(lines, expected[usize::from(!told_of)..], "{text}");
    }
}

#[test]
fn mistake_in_printing_is_not_blamed_on_reading() {
    let project = Project::with_cases("printing", &["sample1", "sample2", "sample3"]);
    assert_eq!(told(&project, r#"echo $("$0").0"#), [WHOLE, UNNAMED]);
    assert_eq!(told(&project, r#"echo n; "$0""#), [ONE_ANSWER, UNNAMED]);
}

#[test]
fn same_output_is_told_of_standard_input_whether_or_not_that_was_read() {
    let project = Project::with_cases("same", &["sample1", "sample2", "sample3"]);
    for script in ["echo 35", "read n; echo 0", "echo 35.0", "true"] {
        assert_eq!(told(&project, script), [STDIN, UNNAMED], "{script}");
    }
    assert_eq!(told(&project, "echo -1"), [STDIN, ALWAYS]);
    assert_eq!(told(&project, "exit 1"), [READING, UNNAMED]);
    let reopens = r#"[ $("$0" /dev/stdin) = -1 ] && echo -1 || echo 35"#;
    assert_eq!(told(&project, reopens), [UNNAMED]);
}

#[test]
fn always_unbounded_is_not_said_of_an_inverted_flag_or_of_crashes() {
    let project = Project::with_cases("inverted", SHIPPED);
    let inverted = r#"[ $("$0") = -1 ] && echo 7 || echo -1"#;
    assert_eq!(told(&project, inverted), [READING, UNNAMED]);
    let crashes = "read n m p; [ $n = 2 ] && echo -1";
    assert_eq!(told(&project, crashes), [READING, UNNAMED]);
}

#[test]
fn misreading_that_fails_most_cases_is_told_where_to_look() {
    let project = Project::with_cases("misread", SHIPPED);
    let swaps_a_and_b = r#"sed '1!s/\(.*\) \(.*\) /\2 \1 /' | "$0" 2>&- || echo 0"#;
    assert_eq!(told(&project, swaps_a_and_b), [READING, UNNAMED]);
}

/// `sample3` bears out NoClamp. Each other shipped case fails with no name, or passes.
#[test]
fn name_is_dropped_only_if_more_than_half_of_the_shipped_cases_fail_without_one() {
    for (last, expected) in [
        ("echo 35", &["likely: NoClamp:", UNNAMED]),
        ("echo 36", &[READING, UNNAMED]),
    ] {
        let scripts = [
            ("sample3", "echo -9"),
            ("sample1", "echo 36"),
            ("sample2", "echo 36"),
            ("own", "echo 36"),
            ("zero_gain_ring_after_zero_gain_step", last),
        ];
        let project = Project::scripted("half", &scripts);
        let advice = project.check_scripts(&[]).advice();
        assert_eq!(
            Vec::from_iter(advice.iter().map(|line| opening(line))),
            expected
        );
    }
}

#[test]
fn cases_that_were_not_run_are_no_sign_of_anything() {
    let project = Project::with_cases("gave_up", SHIPPED);
    let script = "read n m p; [ $n = 2 ] && echo -1 || exec sleep 100";
    let lines = project.check(&["-t", "0.1", "sh", "-c", script]).advice();
    assert!(lines[0].starts_with("Gave up "), "{lines:?}");
    for line in lines {
        assert!(
            ![STDIN, READING, ALWAYS].contains(&&opening(&line)[..]),
            "{line}"
        );
    }
}

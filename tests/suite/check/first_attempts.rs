//! What a real solution is told when it has one of the slips that first attempts make.

use super::example::Project;
use super::hints::{ALWAYS, ONE_ANSWER, SAME, UNNAMED, told};
use super::shipped_cases::SHIPPED;
use crate::common::{SAMPLE_1, read_case};
use std::fs;

/// It counts vertices from 0, and crashes on an edge from past the last, as an array of N values would.
const SOLUTION: &str = "awk '
    NR == 1 { n = $1; p = $3; next }
    { a[++m] = $1 - 1; b[m] = $2 - 1; gain[m] = $3 - p }
    END {
        for (v = 0; v < n; v++) best[v] = -1e18
        best[0] = 0
        for (sweep = 1; sweep <= 2 * n; sweep++) for (e = 1; e <= m; e++) {
            if (a[e] >= n) exit 1
            sum = best[a[e]] + gain[e]
            if (best[a[e]] != -1e18 && sum > best[b[e]]) best[b[e]] = (sweep > n ? 1e18 : sum)
        }
        score = best[n - 1]
        print (score == 1e18 ? -1 : score > 0 ? score : 0)
    }'";

/// The shipped cases that are small enough for awk, all of which `SOLUTION` passes, and a leftover `in.txt`.
fn project(name: &str) -> Project {
    let is_small = |case: &&str| read_case(case)[0].len() < 100;
    let cases = Vec::from_iter(SHIPPED.iter().copied().filter(is_small));
    let project = Project::with_cases(name, &cases);
    fs::write(project.0.join("in.txt"), SAMPLE_1).unwrap();
    project.check(&["sh", "-c", SOLUTION]).quiet_output();
    project
}

#[test]
fn slip_that_gives_one_number_throughout_is_told_to_print_each_stage() {
    let project = project("one_number_throughout");
    for (right, wrong, first_line) in [
        ("$1 - 1; b[m] = $2 - 1", "$1; b[m] = $2", UNNAMED),
        ("best[0] = 0", "", UNNAMED),
        ("sum > best", "sum >= best", ALWAYS),
        ("awk", "< in.txt awk", UNNAMED),
    ] {
        let lines = told(&project, &SOLUTION.replace(right, wrong));
        assert_eq!(lines, [first_line, SAME], "{wrong:?} for {right:?}");
    }
}

#[test]
fn solution_that_prints_nothing_is_told_to_print_to_standard_output() {
    let project = project("prints_nothing");
    for (right, wrong) in [
        ("print", "answer ="),
        ("awk", "> out.txt awk"),
        ("awk", "< in.txt > out.txt awk"),
    ] {
        let lines = told(&project, &SOLUTION.replace(right, wrong));
        assert_eq!(lines, [UNNAMED, ONE_ANSWER], "{wrong:?} for {right:?}");
    }
}

#[test]
fn solution_with_one_silent_branch_gets_no_hint_unless_another_has_a_label() {
    let project = project("silent_branch");
    for (wrong, hint) in [
        ("if (score > 0) print", &[][..]),
        // As when -1 is written, and never flushed.
        ("if (score != 1e18) print", &[]),
        (r#"if (score > 0) print "Answer:","#, &[ONE_ANSWER]),
    ] {
        let lines = told(&project, &SOLUTION.replace("print", wrong));
        assert_eq!(lines, [&[UNNAMED], hint].concat(), "{wrong}");
    }
}

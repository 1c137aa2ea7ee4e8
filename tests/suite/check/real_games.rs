//! The built check on the shipped cases, from the runs to the names.

use super::example::Project;
use super::hints::{UNNAMED, told};
use super::shipped_cases::SHIPPED;
use crate::common::process::BINARY;

#[test]
fn mistakes_are_named_on_the_real_games() {
    let project = Project::with_cases("real", SHIPPED);
    let report = project.check(&[BINARY]).quiet_output();
    assert!(report.starts_with(&format!("{0} of {0} cases pass. ", SHIPPED.len())));

    let no_toll = "likely: NoToll: Scores as if P were 0. Give each edge the gain C - P, \
        or the cost P - C if you seek a shortest path. See single_edge_loses_one.";
    assert_eq!(
        project.advice_for(r#"sed '1s/[0-9]*$/0/' | "$0""#),
        [no_toll]
    );

    // It counts cycles that cannot reach N, has a thread that dies past 2,505 edges, and fails a user's case.
    project.add("own", "2 1 0\n1 2 5\n", "6");
    let script = r#"
        read n m p
        [ $m -gt 2505 ] && echo IndexError >&2 && exit 0
        explanation=$({ echo $n $m $p; cat; } | "$0" --explain 2>&1)
        case $explanation in
            *"cannot reach"*) echo -1 ;;
            *) echo "$explanation" | grep -x -e -1 -e '[0-9]*' ;;
        esac"#;
    let lines = project.advice_for(script);
    let openings = [
        "likely: NoPruning: ",
        "likely: PrunesForwardOnly: ",
        "NoPruning and PrunesForwardOnly are alternatives",
        "likely: KeepsEdges: ",
    ];
    assert_eq!(lines.len(), openings.len(), "{lines:#?}");
    for (line, opening) in lines.iter().zip(openings) {
        assert!(line.starts_with(opening), "{lines:#?}");
    }
}

/// Bellman-Ford for the least cost on P - C, in integers of `bits` bits. It does not prune.
const LEAST_COST: &str = r#"
    function wrap(x) { return x < -half ? x + 2 * half : x >= half ? x - 2 * half : x }
    NR == 1 { n = $1; m = $2; p = $3; half = 2 ^ (bits - 1); next }
    { from[NR - 1] = $1; to[NR - 1] = $2; cost[NR - 1] = p - $3 }
    END {
        least[1] = 0
        do {
            changed = 0
            for (i = 1; i <= m; i++) if (from[i] in least) {
                sum = wrap(least[from[i]] + cost[i])
                if (!(to[i] in least) || sum < least[to[i]]) { least[to[i]] = sum; changed = 1 }
            }
        } while (changed && ++sweeps < n)
        printf "%.0f\n", (changed ? -1 : least[n] >= 0 ? 0 : wrap(-least[n]))
    }"#;

#[test]
fn sums_in_32_bits_on_the_least_cost_are_one_mistake() {
    let aside = "many_loops_each_richer_than_the_last";
    let cases = [
        "sample1",
        "rich_loops_pass_32_bits",
        "rich_ring_passes_32_bits",
        aside,
    ];
    let project = Project::with_cases("least_cost", &cases);
    let check = |bits| project.check(&["-t", "50", "awk", "-v", bits, LEAST_COST]);
    let report = check("bits=32").failed_report();
    assert!(
        report.contains(&format!("{aside}: expected -1, got -2147483648\n")),
        "{report}"
    );
    assert!(report.contains("\nlikely: SumsIn32Bits: "), "{report}");
    assert!(!report.contains(UNNAMED), "{report}");
    assert!(
        check("bits=64")
            .quiet_output()
            .starts_with("4 of 4 cases pass.")
    );
}

#[test]
fn users_own_case_is_no_second_mistake_but_a_shipped_one_is() {
    let project = Project::with_cases("second_mistake", SHIPPED);
    project.add("own", "2 1 3\n1 2 5\n", "2");
    let no_toll = r#"sed '1s/[0-9]*$/0/' | "$0""#;
    let failures = project.check(&["sh", "-c", no_toll, BINARY]).failures();
    assert!(failures.contains("own: expected 2, got 5\n"), "{failures}");
    assert_eq!(told(&project, no_toll), ["likely: NoToll:"]);

    // It also crashes on sample 2.
    let both = format!(
        r#"read row; [ "$row" = "2 2 10" ] && read edge && [ "$edge" = "1 2 100" ] && exit 1
        {{ echo $row; echo $edge; cat; }} | {no_toll}"#
    );
    let [name, rest] = project.advice_for(&both).try_into().unwrap();
    assert!(name.starts_with("likely: NoToll: "), "{name}");
    assert_eq!(rest, "No named mistake accounts for 1 failed case.");
}

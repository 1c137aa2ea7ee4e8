//! The built check on the shipped cases, from the runs to the names.

use super::example::Project;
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
        "No named mistake accounts for 1 failed case.",
    ];
    assert_eq!(lines.len(), openings.len(), "{lines:#?}");
    for (line, opening) in lines.iter().zip(openings) {
        assert!(line.starts_with(opening), "{lines:#?}");
    }
}

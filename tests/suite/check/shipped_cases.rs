//! Any contest solution can be held against the cases that ship: they keep to the contest's format and
//! limits, and their answers are right. Whatever else is in `tests/cases` is a user's own, and is not held
//! to that.

use super::wrong_solver::graph::Exits;
use crate::common::model::Game;
use crate::common::read_case;
use crate::peers;

/// A comment gives the shape of each game that is too large to take in at a glance.
///
/// `NAME_rows_reversed` is NAME with its edges listed last to first. It does to a solution that takes a
/// vertex's last row first, as head-and-next lists do, what NAME does to one that follows the file.
pub const SHIPPED: &[&str] = &[
    "chain_listed_backwards",
    "cycle_between_start_and_goal",
    "cycle_cannot_reach_goal",
    "cycle_through_goal_overlaps_zero_gain_cycle",
    "cycle_through_start",
    "cycle_unreachable_from_start",
    // For time. Edges that gain 1 are listed before detours, each worth about half of the one before; then
    // a long chain. A depth-first search that goes on whenever it improves a vertex takes exponential time.
    "doubling_detours_and_no_cycle",
    "doubling_detours_and_no_cycle_rows_reversed",
    // 26 diamonds in a row, whose detours gain 4,096 down to 1, twice over. A queue that is popped from the wrong
    // end takes a vertex more than N or 3,000 times, which passes for a cycle. The second half lists each
    // shortcut first, for the other order of edges. No edges are parallel: in the two cases above, a flag for a
    // waiting vertex merges those that are.
    "doubling_detours_for_a_stack",
    // For time. 1 fans out to a chain up to 1250, and 1250 to a chain up to 2500. A queue that may
    // hold a vertex many times takes far too long, so a clock is no test for -1.
    "fan_chain_fan_and_no_cycle",
    "fan_chain_fan_and_no_cycle_rows_reversed",
    // Each v -> v + 2, and 1 -> 2500 three times, gains 1; then each v -> v + 1 gains 100,000.
    "largest_game_with_greatest_score",
    // 2100 -> 1 -> 2 -> ... -> 2100, in that order; the first edge gains 1, and the others 0. Backwards or from N,
    // a mark needs over 2,000 passes. Every sweep improves every vertex, so at full size it would be the
    // slowest case for a right solution.
    "long_ring_listed_forwards",
    // 1 -> 2499 -> 2498 -> ... -> 2 -> 2500, last edge first; each edge gains 99,999.
    "longest_chain_listed_backwards",
    // 1 -> 2 -> ... -> 2499, each edge losing 49,999, and back, each gaining 49,998; 1 -> 2500 gains 7.
    "longest_chain_there_and_back",
    // 1 -> 2499 -> 2498 -> ... -> 2 -> 2500, last edge first; 1,249 edges lose 49,999, then 1,250 gain 50,000.
    "longest_chain_wins_back_its_losses",
    // 2 -> 3 -> ... -> 2499 -> 2, a loop at each, and 2499 -> 2500, all gaining 100,000; 1 -> 2500 gains 7.
    "longest_rich_ring_out_of_reach",
    // 1 -> 2 -> ... -> 2500 -> 1, last edge first; that edge gains 1, and the others 0.
    "longest_ring_gains_one",
    // 1 -> 2499 -> 2498 -> ... -> 2 -> 2500 -> 1, listed by vertex; 2500 -> 1 gains 1, and the others 0.
    "longest_ring_numbered_downwards",
    // 1 -> 2 -> ... -> 2500, each edge losing 99,998; 2500 -> 2500 gains 1.
    "loop_after_longest_losing_chain",
    "loop_at_goal_with_edges_onward",
    "loop_at_start",
    // Last row first, a mark needs N passes, from 1 or from N. The loop takes some 990 laps to change the far
    // end's value, as in `small_gain_loop_behind_shortcut`, so a solution that watches it fails both or neither.
    "loop_marks_either_end_on_last_backward_sweep",
    // In this order of its edges, a mark needs N passes to reach the goal.
    "loop_marks_goal_on_last_sweep",
    // From N along reversed edges, a mark needs N passes to reach vertex 1. This loop takes some 990 laps too.
    "loop_marks_start_on_last_sweep_from_goal",
    // In this order of its edges, N sweeps do not put the loop on N's chain of predecessors, however much it
    // is made to gain. A solution that looks for a cycle only along that chain prints 10.
    "loop_past_goal_listed_after_way_back",
    "loop_that_counts_between_dead_ends",
    // For a forward search for N that remembers its answers. `3 2` stands both before and after `3 4`, so that
    // it enters the loop before it finds N, from either end of the list. The loop's vertex is numbered below
    // the one that leads to it, for searches that start from N downwards. Here and in the next case, the losses
    // are so great that the loop's gain does not get round within a fixed 2,505 or 3,000 sweeps.
    "loop_whose_only_way_out_is_the_way_in",
    // The way out runs through lower and lower vertices, and then through 1. That defeats one or two passes over
    // the edges as listed, a transitive closure with its loops in the wrong order, and a backward search that
    // stops at 1. `1 4` keeps the loop's gain from showing further on, where that closure would notice it.
    "loop_whose_way_out_leads_back_through_start",
    "loops_before_start_and_after_goal",
    "losses_before_a_gain",
    // For time. 1 -> 2500, then 1,500 loops at 1 that gain 1, 2, ... A queue of (vertex, minute) that takes
    // a pair again at every improvement takes far too long.
    "many_loops_each_richer_than_the_last",
    "many_routes_and_no_cycle",
    // 4,998 loops at vertex 2, and 2 -> 2500, each gaining 100,000; 1 -> 2500 gains 7.
    "most_rich_loops_out_of_reach",
    "parallel_edges_best_in_the_middle",
    "poor_first_step_on_best_route",
    "rich_loops_out_of_reach",
    // 500 loops at 1 that gain 100,000, with 1 -> 2500 both before and after them, for either order of edges. By
    // sweep N the sums are past 10^11, so to mark a vertex with 10^10 lowers it, and N does not improve. More
    // loops would catch a mark of 10^12 too, but would slow down right solutions in Python.
    "rich_loops_outgrow_a_finite_mark",
    "rich_loops_pass_32_bits",
    "rich_ring_out_of_reach",
    // 1 -> 2 -> ... -> 250 -> 1; each edge gains 100,000.
    "rich_ring_passes_32_bits",
    "sample1",
    "sample2",
    "sample3",
    "single_edge_loses_one",
    // Pruning keeps two vertices. With more, a sweep by vertex takes the first two edges of a route
    // at once, and so hides that the sweeps are one short.
    "single_edge_route_among_dead_ends",
    // A cycle that gains 1, then 37 edges in a chain to N that each lose 99,998; 1 -> N gains 1.
    "small_gain_cycle_before_losing_chain",
    "small_gain_cycle_beside_rich_edge",
    "small_gain_loop_behind_shortcut",
    // 1 -> 2 -> ... -> 2500, last edge first, each losing 99,998; 2 -> 2 and 1 -> 1250 gain 1.
    "small_gain_loop_far_behind_shortcut",
    "zero_gain_cycle",
    "zero_gain_cycle_through_start",
    "zero_gain_loops_and_first_step",
    // If a matrix holds a tiny cost in place of 0, rounding can make the ring look profitable. That is so
    // for some such costs, not all.
    "zero_gain_ring_after_zero_gain_step",
];

/// The game, or the first way in which the text is not what the contest promises.
pub fn contest_game(text: &str) -> Result<Game, &'static str> {
    let require = |holds: bool, cause| holds.then_some(()).ok_or(cause);
    let is_row = |row: &str| row.split(' ').map(|word| !word.is_empty()).eq([true; 3]);
    let is_plain = |word: &str| word.parse::<u32>().is_ok_and(|n| n.to_string() == word);
    require(!text.is_empty(), "it is empty")?;
    require(text.is_ascii(), "it is not ASCII")?;
    require(!text.contains('\r'), "a line ends in CR or CRLF")?;
    require(text.ends_with('\n'), "the last line has no line end")?;
    require(!text.lines().any(str::is_empty), "a line is empty")?;
    require(
        text.lines().all(is_row),
        "a row is not three words with single spaces",
    )?;
    require(
        text.split_whitespace().all(is_plain),
        "a word is not a plain 32-bit number",
    )?;
    let game = Game::parse(text);
    require(game.text() == text, "M is not the count of edges")?;

    let is_vertex = |v| (1..=game.n).contains(&v);
    require((2..=2_500).contains(&game.n), "N is out of range")?;
    require((1..=5_000).contains(&game.edges.len()), "M is out of range")?;
    require((0..=100_000).contains(&game.toll), "P is out of range")?;
    for &(a, b, coins) in &game.edges {
        require(is_vertex(a) && is_vertex(b), "A or B is out of range")?;
        require((1..=100_000).contains(&coins), "C is out of range")?;
    }
    let from_start = Exits::new(game.n, &game.edges).depths(1);
    require(from_start[game.n] > 0, "1 cannot reach N")?;
    Ok(game)
}

#[test]
fn every_shipped_case_is_a_contest_input_with_the_plain_solvers_answer() {
    for case in SHIPPED {
        let [input, answer] = read_case(case);
        contest_game(&input)
            .unwrap_or_else(|cause| panic!("{case}.in is no contest input: {cause}"));
        let printed = peers::sweep(&input);
        assert_eq!(answer, format!("{printed}\n"), "{case}.out");
    }
}

#[test]
fn case_with_its_rows_reversed_is_the_same_game_listed_last_to_first() {
    let originals = SHIPPED
        .iter()
        .filter_map(|case| case.strip_suffix("_rows_reversed"));
    for original in originals {
        let mut game = Game::parse(&read_case(original)[0]);
        game.edges.reverse();
        let [input, _] = read_case(&format!("{original}_rows_reversed"));
        assert!(input == game.text(), "{original}");
    }
}

#[test]
fn input_that_the_contest_forbids_is_refused_with_its_cause() {
    assert!(contest_game("2 1 0\n1 2 5\n").is_ok());
    for (text, cause) in [
        ("", "it is empty"),
        ("\u{FEFF}2 1 0\n1 2 5\n", "not ASCII"),
        ("2 1 0\n1 2 5", "no line end"),
        ("2 1 0\n1 2 5\n\n", "a line is empty"),
        ("2 1 0\r\n1 2 5\r\n", "CRLF"),
        ("2 1 0\n1  2 5\n", "single spaces"),
        ("2 1 0 1 2 5\n", "not three words"),
        ("2 1 0\n1 2 05\n", "not a plain"),
        ("2 2 0\n1 2 5\n", "M is not the count"),
        ("1 1 0\n1 1 5\n", "N is out"),
        ("2501 1 0\n1 2501 5\n", "N is out"),
        (
            &format!("2 5001 0\n{}", "1 2 5\n".repeat(5_001)),
            "M is out",
        ),
        ("2 1 100001\n1 2 5\n", "P is out"),
        ("2 2 0\n1 2 5\n0 2 5\n", "A or B"),
        ("2 2 0\n1 2 5\n1 3 5\n", "A or B"),
        ("2 1 0\n1 2 0\n", "C is out"),
        ("2 1 0\n1 2 100001\n", "C is out"),
        ("2 1 0\n2 1 5\n", "1 cannot reach N"),
    ] {
        let refusal = contest_game(text).unwrap_err();
        assert!(refusal.contains(cause), "{text:?}: {refusal}");
    }
}

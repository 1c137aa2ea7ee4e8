//! Which mistakes the rule names, and when it keeps quiet.

use super::fingerprints::{PAIRS, Pair};
use super::shipped_cases::SHIPPED;
use super::wrong_solver::faults::{Beyond, Fault, Fault::*, Habit::*, Search, Settled};
use crate::common::{read_case, seeded};
use crate::fingerprint::{self, Fingerprint, STORED};
use crate::mistakes::{Mistake, TABLE};
use crate::naming::{ASIDE, Verdicts, judges_by, leads, shipped};
use crate::verdict::Verdict;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use std::collections::BTreeMap;
use std::sync::LazyLock;

static FINGERPRINTS: LazyLock<Vec<Fingerprint>> =
    LazyLock::new(|| fingerprint::parse(STORED).unwrap());
static ANSWERS: LazyLock<BTreeMap<&str, String>> = LazyLock::new(|| {
    let answer = |&case| (case, read_case(case)[1].trim().to_owned());
    SHIPPED.iter().map(answer).collect()
});

/// What a solution does on one case, whatever the answer.
#[derive(Clone, Copy, Debug)]
enum Deed {
    Passes,
    Prints(&'static str),
    Crashes,
    Stops,
}

/// How a solution does on all the shipped cases.
struct Solution(Verdicts);

impl Solution {
    fn right() -> Self {
        let start = Self(Verdicts::new());
        (ANSWERS.iter()).fold(start, |solution, (case, answer)| {
            solution.prints(case, answer)
        })
    }

    /// It makes each of these mistakes in the plain style. Where two fail one case, the later shows.
    fn with(faults: &[Fault]) -> Self {
        let plain = |&fault| {
            PAIRS
                .iter()
                .find(|pair| pair.fault == fault && pair.style.is_empty())
        };
        let pairs = faults.iter().map(|fault| plain(fault).unwrap());
        pairs.fold(Self::right(), Self::fails_as)
    }

    fn fails_as(self, pair: &Pair) -> Self {
        (pair.failures.iter()).fold(self, |solution, (case, outcome)| match outcome.printed() {
            Some(number) => solution.prints(case, &number.to_string()),
            None => solution.has(case, Verdict::Crashed),
        })
    }

    /// A case that is not shipped has the answer 35.
    fn prints(self, case: &str, text: &str) -> Self {
        let answer = ANSWERS.get(case).map_or("35", String::as_str).to_owned();
        let text = text.to_owned();
        self.has(case, Verdict::Printed { text, answer })
    }

    fn has(mut self, case: &str, verdict: Verdict) -> Self {
        self.0.insert(case.to_owned(), verdict);
        self
    }

    fn does(self, case: &str, deed: Deed) -> Self {
        match deed {
            Deed::Passes => self.prints(case, &ANSWERS[case]),
            Deed::Prints(text) => self.prints(case, text),
            Deed::Crashes => self.has(case, Verdict::Crashed),
            Deed::Stops => self.has(case, Verdict::Stopped),
        }
    }

    /// Separate mistakes are joined by "and", and alternatives by "or".
    fn named(&self) -> String {
        let mut names = Vec::new();
        for lead in leads(&FINGERPRINTS, &shipped(&FINGERPRINTS, self.0.clone())) {
            names.push(
                Vec::from_iter(lead.mistakes.iter().map(|mistake| mistake.name)).join(" or "),
            );
        }
        names.join(" and ")
    }
}

/// What a pair is told in place of its own name alone, and why. One that is told nothing is harmless.
fn exception(pair: &Pair) -> Option<&'static str> {
    match (pair.fault, pair.style) {
        (NoPruning, [Unguarded]) => None,
        // To skip the edges out of unreached vertices is to prune forwards: no game tells these apart.
        (NoPruning | PrunesForwardOnly, _) => Some("NoPruning or PrunesForwardOnly"),
        // Such a sweep adds one edge to a walk, so N of them move no value by more than 2.5 * 10^8.
        // That neither passes 32 bits nor uses up an infinity of 10^9.
        (SumsIn32Bits | RelaxesFrom(-1_000_000_000 | -1_000_000_000_000), [TwoArrays]) => Some(""),
        _ => None,
    }
}

#[test]
fn every_setting_of_every_mistake_is_exposed_and_named_in_every_style() {
    for pair in PAIRS.iter() {
        let expected = exception(pair).map_or(pair.fault.name(), str::to_owned);
        let named = Solution::right().fails_as(pair).named();
        let label = format!("{:?} {:?}", pair.fault, pair.style);
        assert_eq!(pair.failures.is_empty(), expected.is_empty(), "{label}");
        assert_eq!(named, expected, "{label}");
    }
}

#[test]
fn two_mistakes_are_both_named_even_if_one_crashes_on_the_others_case() {
    let named = Solution::with(&[NoClamp, SumsIn32Bits]).named();
    assert_eq!(named, "NoClamp and SumsIn32Bits");
    let named = Solution::with(&[EndsAtGoal, RecursionFailsAt(1_000, Search::Forward)]).named();
    assert_eq!(named, "EndsAtGoal and RecursionFailsAt");
}

#[test]
fn case_that_was_stopped_or_not_run_neither_confirms_nor_rules_out() {
    let case = "single_edge_loses_one";
    assert_eq!(Solution::with(&[NoClamp]).prints(case, "0").named(), "");
    let mut solution = Solution::with(&[NoClamp]).has(case, Verdict::Stopped);
    assert_eq!(solution.named(), "NoClamp");
    solution.0.remove(case);
    assert_eq!(solution.named(), "NoClamp");
    assert_eq!(solution.has("sample3", Verdict::Stopped).named(), "");
}

#[test]
fn another_number_fits_only_where_the_count_of_sweeps_decides_it() {
    let solution = Solution::with(&[TriesOneVertex]).prints("loop_at_goal_with_edges_onward", "2");
    assert_eq!(solution.named(), "TriesOneVertex");
    assert_eq!(
        Solution::right().prints("loop_at_start", "0").named(),
        "MissesLoopAtStart"
    );
    assert_eq!(Solution::right().prints("loop_at_start", "2").named(), "");
}

#[test]
fn garbage_is_no_wrong_score() {
    let named = |text| {
        Solution::right()
            .prints("longest_chain_there_and_back", text)
            .named()
    };
    assert_eq!(named("12345"), "MinusInfinity");
    for text in ["7", "", "inf", "-5", "7.0", "7\ndone"] {
        assert_eq!(named(text), "", "{text:?}");
    }
}

#[test]
fn unlike_failures_and_a_users_own_hide_no_mistake() {
    let solution = Solution::with(&[ZeroLoopPays])
        .prints("sample1", "1")
        .has("sample2", Verdict::Crashed)
        .prints("own", "-1");
    assert_eq!(solution.named(), "ZeroLoopPays");
}

#[test]
fn one_like_failure_is_let_pass_for_every_two_of_a_mistakes_own() {
    let with_two = Solution::with(&[ZeroCycleAtStartPays]).prints("sample1", "-1");
    assert_eq!(with_two.named(), "ZeroCycleAtStartPays");
    assert_eq!(with_two.prints("losses_before_a_gain", "-1").named(), "");

    let with_one = Solution::with(&[ZeroLoopPays]).prints("sample1", "-1");
    assert_eq!(with_one.named(), "");
    let with_one = Solution::with(&[MissesLoopAtStart]).prints("sample2", "90");
    assert_eq!(with_one.named(), "");
}

#[test]
fn crashes_are_alike() {
    let crashes = |solution: Solution, case| solution.has(case, Verdict::Crashed);
    let solution = Solution::with(&[KeepsEdges(2_505, Beyond::Crashes)]);
    let solution = ["sample1", "sample2"].into_iter().fold(solution, crashes);
    assert_eq!(solution.named(), "KeepsEdges");
    let solution = ["sample3", "loop_at_start"]
        .into_iter()
        .fold(solution, crashes);
    assert_eq!(solution.named(), "");
}

#[test]
fn cases_for_unnamed_mistakes_neither_make_a_name_nor_rule_one_out() {
    let (loops, ring) = (
        "many_loops_each_richer_than_the_last",
        "zero_gain_ring_after_zero_gain_step",
    );
    let named = |fault, case, text| Solution::with(&[fault]).prints(case, text).named();
    assert_eq!(named(SumsIn32Bits, loops, "-1"), "SumsIn32Bits");
    assert_eq!(named(OneGainingEdgePays, ring, "0"), "OneGainingEdgePays");
    assert_eq!(named(ZeroLoopPays, ring, "-1"), "ZeroLoopPays");
    let solution = Solution::right().has("loop_at_start", Verdict::Stopped);
    assert_eq!(solution.prints(loops, "1").named(), "");
    let past_goal = "loop_past_goal_listed_after_way_back";
    assert_eq!(named(EndsAtGoal, past_goal, "-1"), "EndsAtGoal");
    assert_eq!(
        named(MissesLoopAtStart, past_goal, "10"),
        "MissesLoopAtStart"
    );
    // One more missed cycle that counted would be too many for the name.
    let watches = WatchesGoalLonger(200_000);
    let solution = Solution::with(&[watches]).prints("sample2", "90");
    let solution = solution.prints("loop_whose_only_way_out_is_the_way_in", "0");
    assert_eq!(solution.named(), "WatchesGoalLonger");
    // Each of these passes a case that the mistake's fingerprints fail.
    for (fault, case) in [
        (watches, "loop_whose_way_out_leads_back_through_start"),
        (SumsIn32Bits, "rich_loops_outgrow_a_finite_mark"),
        (
            SettlesOnce(Settled::Relaxed),
            "doubling_detours_for_a_stack",
        ),
    ] {
        let solution = Solution::with(&[fault]).does(case, Deed::Passes);
        assert_eq!(solution.named(), fault.name(), "{case}");
    }
}

#[test]
fn always_unbounded_outlasts_a_stop_or_a_crash_but_not_a_score() {
    let (solution, case) = (
        || Solution::with(&[AlwaysUnbounded]),
        "longest_ring_gains_one",
    );
    for verdict in [Verdict::Stopped, Verdict::Crashed] {
        assert_eq!(solution().has(case, verdict).named(), "AlwaysUnbounded");
    }
    assert_eq!(solution().prints(case, "0").named(), "");
}

#[test]
fn three_mistakes_are_named_but_not_four() {
    let named = Solution::with(&[NoClamp, ZeroLoopPays, SumsIn32Bits]).named();
    assert_eq!(named, "NoClamp and ZeroLoopPays and SumsIn32Bits");
    let named = Solution::with(&[NoClamp, ZeroLoopPays, SumsIn32Bits, KeepsLastParallel]).named();
    assert_eq!(named, "");
}

#[test]
fn solution_that_does_the_same_on_every_case_is_told_nothing_unless_it_says_minus_one() {
    let everywhere = |act: &dyn Fn(Solution, &str) -> Solution| {
        let start = Solution::right().prints("own", "35");
        SHIPPED.iter().copied().fold(start, act).named()
    };
    assert_eq!(
        everywhere(&|solution, case| solution.prints(case, "-1")),
        "AlwaysUnbounded"
    );
    assert_eq!(everywhere(&|solution, case| solution.prints(case, "0")), "");
    assert_eq!(
        everywhere(&|solution, case| solution.has(case, Verdict::Crashed)),
        ""
    );
}

#[test]
fn every_mistake_has_words_and_a_cure_that_fit_its_one_line() {
    for Mistake { name, seen, cure } in TABLE {
        let is_sentence = |text: &&str| text.ends_with('.') && !text.contains(char::is_control);
        assert!(is_sentence(seen) && is_sentence(cure), "{name}");
    }
}

#[test]
fn users_own_cases_and_those_set_aside_are_not_judged_by() {
    let verdicts = shipped(&FINGERPRINTS, Solution::right().prints("own", "35").0);
    let cases = ["sample1", "own", "many_loops_each_richer_than_the_last"];
    assert_eq!(
        cases.map(|case| judges_by(&verdicts, case)),
        [true, false, false]
    );
}

fn deed() -> impl Strategy<Value = Deed> {
    prop_oneof![
        select(&["-1", "0", "12345", "Answer:"]).prop_map(Deed::Prints),
        select(&[Deed::Passes, Deed::Crashes, Deed::Stops]),
    ]
}

proptest! {
    #![proptest_config(seeded(2_000))]

    /// The solution makes a mistake of the table's, and does one other thing on any share of the cases,
    /// so that it is often close to a threshold.
    #[test]
    fn names_are_the_same_whatever_the_verdicts_on_the_cases_set_aside(
        pair: Index,
        (other, cases) in (deed(), Just(SHIPPED.to_vec()).prop_shuffle()),
        share in 0..=SHIPPED.len(),
        deeds in prop::collection::vec(deed(), ASIDE.len()),
    ) {
        let spoil = |solution: Solution, case: &&str| solution.does(case, other);
        let solution = cases[..share].iter().fold(Solution::right(), spoil);
        let mut solution = solution.fails_as(pair.get(&PAIRS));
        let names = solution.named();
        for (case, deed) in ASIDE.iter().zip(deeds) {
            solution = solution.does(case, deed);
            prop_assert_eq!(&solution.named(), &names, "after {}", case);
        }
    }
}

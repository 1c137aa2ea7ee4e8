//! In a title, a power of ten is one number, so the statement's limits may stand above a game.

use super::titles::{assert_answer_with_note, assert_suspected, game_of};
use crate::common::model::contest_game;
use crate::common::{SAMPLE_1, SAMPLE_2, SAMPLE_3, full_width, refusal, seeded};
use proptest::prelude::*;
use proptest::sample::select;

/// Ten to the power of `x`.
const SPELLINGS: [&str; 4] = ["10^x", "10^{x}", "10**x", "1ex"];

const LIMITS: [&str; 5] = [
    "2 <= N <= 2500",
    "1 <= M <= 5000",
    "1 <= A_i, B_i <= N",
    "1 <= C_i <= {power}",
    "0 <= P <= {power}",
];

fn powers(exponent: u32) -> [String; 4] {
    SPELLINGS.map(|spelling| spelling.replace('x', &exponent.to_string()))
}

#[test]
fn base_and_exponent_are_not_n_and_m() {
    for power in powers(5) {
        for title in [
            format!("# 1 <= C <= {power}, 0 <= P <= {power}"),
            format!("# 1 <= C <= {power}, 0 <= P <= {power}, sums < 10^18"),
            format!("**Limits:** 1 <= C <= {power}, 0 <= P <= {power}"),
            format!("Cは1以上{power}以下、Pは0以上{power}以下"),
        ] {
            assert_answer_with_note(format!("{title}\n{SAMPLE_1}"), "35");
            assert_answer_with_note(full_width(&format!("{title}\n{SAMPLE_1}")), "35");
            assert_answer_with_note(format!("{title}\n{}", game_of(10, 5)), "5");
        }
    }
}

#[test]
fn power_counts_as_a_number_and_has_its_value() {
    for power in powers(1) {
        assert_suspected(format!("Input: 2 3 {power}\n2 2 1\n1 2 20\n1 2 9\n"), 1);
    }
    for power in powers(3) {
        assert_suspected(format!("Input: {power} 3 7\n{}", game_of(1_000, 3)), 1);
        assert_suspected(format!("Input: 999 {power} 7\n{}", game_of(2, 1_000)), 1);
        assert_suspected(format!("M = {power}\n{}", game_of(2, 1_000)), 1);
    }
    for power in powers(5) {
        let edges = "100000 2 1\n1 100000 9\n1 100000 8\n";
        assert_suspected(format!("Input: {power} 3 7\n{edges}"), 1);
    }
    for power in powers(10).iter().chain(&powers(u32::MAX)) {
        assert_suspected(format!("Input: 2 3 {power}\n{}", game_of(2, 3)), 1);
        assert_answer_with_note(format!("Input: {power} 3 7\n{}", game_of(10, 3)), "5");
    }
}

#[test]
fn power_in_doubt_is_tried_both_ways() {
    for (row, n, m) in [
        ("10^5^7", 10, 5),
        ("10**5**7", 10, 5),
        ("12^10^5", 12, 10),
        ("10^10^5", 10, 10),
        ("10^5.0^7", 10, 5),
        ("10^5 moves^toll 7", 10, 5),
        ("7^\x1B[32m10^5", 10, 5),
        ("110^5 7", 110, 5),
        ("v1e2 p7", 1, 2),
        ("1e2p7", 1, 2),
        ("n1e3_m2_p7", 1_000, 2),
        ("n250_m1e2_p7", 250, 100),
        ("10^3 moves^4 7", 1_000, 4),
    ] {
        assert_suspected(format!("Input: {row}\n{}", game_of(n, m)), 1);
    }
}

#[test]
fn power_in_a_row_is_refused() {
    for power in powers(1) {
        assert_eq!(
            refusal(format!("2 1 {power}\n1 2 20\n")),
            format!("line 1: P is \"{power}\", which is not a whole number")
        );
    }
}

#[test]
fn samples_are_answered_below_the_head_of_a_page() {
    let samples = [(SAMPLE_1, "35"), (SAMPLE_2, "-1"), (SAMPLE_3, "0")];
    for power in powers(5) {
        let limits = LIMITS.join("\n").replace("{power}", &power);
        for limits in [limits.replace(" <= ", "≤"), limits] {
            for (number, (sample, answer)) in (1..).zip(samples) {
                let page = format!(
                    "ABC137 E - Coins Respawn\n\
                     You have 2 sec and 1024 MB, for 500 points.\n\
                     Walk from vertex 1 to vertex N. An edge takes 1 minute, and you start with 0 coins.\n\
                     Limits\n{limits}\n\
                     Format\nN M P\nA_1 B_1 C_1\n:\nA_M B_M C_M\n\
                     Print the best score, or -1 if none is best.\n\
                     Sample Input {number}\nCopy\n{sample}"
                );
                assert_answer_with_note(page, answer);
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn every_game_is_answered_below_the_limits(
        game in contest_game(),
        limits in Just(LIMITS).prop_shuffle(),
        power in select(powers(5).to_vec()),
        sign in select(vec![" <= ", "≤", " ≦ ", " \\leq "]),
        (opening, joiner) in select(vec![("", "\n"), ("- ", "\n- "), ("# ", ", ")]),
    ) {
        let limits = limits.join(joiner).replace("{power}", &power).replace(" <= ", sign);
        let text = format!("{opening}{limits}\n{}", game.text());
        assert_answer_with_note(text, game.answer().unwrap().trim_end());
    }
}

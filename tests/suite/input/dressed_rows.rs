//! Titles are refused if they hold the numbers for a first row, in any spelling.

use super::titles::{EDGES, assert_answer_with_note, assert_suspected, game_of};
use crate::common::{SAMPLE_1, full_width, refusal, run, utf16};

/// Ways to write the first row so that it looks like a title, each with the line that holds M.
const DRESSES: [(&str, usize); 38] = [
    ("Input: {n} {m} {p}", 1),
    ("> {n} {m} {p}", 1),
    ("- {n} {m} {p}", 1),
    ("Sample Input 1{n} {m} {p}", 1),
    ("N={n} M={m} P={p}", 1),
    ("[{n}, {m}, {p}]", 1),
    ("({n},{m},{p})", 1),
    ("ï»¿{n} {m} {p}", 1),
    ("Input: {n} {m} {p} (sample 7)", 1),
    ("Case #9: {n} {m} {p}", 1),
    ("N = {n}\nM = {m}\nP = {p}", 2),
    ("Sample 1\r\n\r\nN: {n}\r\nM: {m}\r\nP: {p}", 4),
    ("\"{n} {m} {p}\"", 1),
    ("'{n}','{m}','{p}'", 1),
    ("<div>{n} {m} {p}</div>", 1),
    ("\x1B[1m{n} {m} {p}\x1B[0m", 1),
    ("> {n} +0{m} {p}", 1),
    ("size={n} moves={m} decay={p}", 1),
    ("Sat Aug 10 {n} {m} {p}", 1),
    ("[2019-08-10 21:00:05] {n} {m} {p}", 1),
    ("入力 {n}、{m}、{p}", 1),
    ("toll={p} size={n} moves={m}", 1),
    ("P={p}, N is {n}, M is {m}", 1),
    ("P, N, M = {p}, {n}, {m}", 1),
    ("P={p}; N, M = {n}, {m}", 1),
    ("[{n}.0, {m}.0, {p}.0]", 1),
    ("N/M/P = {n}/{m}/{p}", 1),
    ("size={n} moves={m} dec={p}", 1),
    ("p{p}_n{n}_m{m}.in", 1),
    ("gen -p {p} -n {n} -m {m}", 1),
    ("P={p}N={n}M={m}", 1),
    ("N={n}.0 M={m}.0 P={p}.0", 1),
    ("Sample Input 1{n},{m},{p}", 1),
    ("Sample Input 1{n} vertices, {m} edges, toll {p}", 1),
    ("Case #1:{n} {m} {p}", 1),
    (
        "\x1B[32m{n}\x1B[0m \x1B[32m{m}\x1B[0m \x1B[32m{p}\x1B[0m",
        1,
    ),
    ("Sample {m}\nsize {n}\nmoves {m}\ntoll {p}", 3),
    ("> {n} {m} {p}\nSample {m}", 1),
];

fn dressed(dress: &str, row: [i64; 3]) -> String {
    let [n, m, p] = row.map(|number| number.to_string());
    dress
        .replace("{n}", &n)
        .replace("{m}", &m)
        .replace("{p}", &p)
        + "\n"
}

#[test]
fn refusal_says_how_to_mend_the_line_either_way() {
    assert_eq!(
        run(&[], format!("Input: 3 3 10\n{EDGES}")).error(1),
        "line 1: \"Input: 3 3 10\" may hold the first row, with M = 3; \
         leave only N M P on that line or, if it is a title, delete all that stands above the game"
    );
    assert_eq!(run(&[], format!("3 3 10\n{EDGES}")).quiet_output(), "12\n");
    assert_eq!(run(&[], EDGES).quiet_output(), "30\n");
}

#[test]
fn advice_is_to_delete_all_titles_as_the_named_one_may_not_be_enough() {
    let page = "Problem 5\nseed 3, case 4 of 9\nseed 4, case 3 of 9\nSample Input 1\n";
    let message = refusal(format!("{page}{SAMPLE_1}"));
    assert!(message.starts_with("line 2: "), "{message}");
    assert!(message.ends_with("delete all that stands above the game"));
    // To delete only the line that it names would not have been enough.
    assert_suspected(page.replace("seed 3, case 4 of 9\n", "") + SAMPLE_1, 2);
}

#[test]
fn dressed_first_row_is_refused_with_its_line() {
    for (dress, line) in DRESSES {
        for (n, m) in [(2, 2), (3, 3), (5, 3), (14, 12), (2_500, 1_000)] {
            let text = dressed(dress, [n, m, 10]) + &game_of(n as usize, m as usize);
            assert_suspected(&text, line);
            assert_suspected(full_width(&text), line);
            assert_suspected(utf16(&text, u16::to_le_bytes), line);
        }
    }
}

#[test]
fn dressed_first_row_is_seen_in_legacy_encodings() {
    for row in [
        &b"\x93\xFC\x97\xCD 3 3 10\n"[..],
        b"\xC6\xFE\xCE\xCF3\xA1\xA13\xA1\xA110\n",
        b"\x93\xFC\x97\xCD\x81\x40\x82\x52\x81\x40\x82\x52\x81\x40\x82\x50\x82\x4F\n",
        // Here the last byte of the heading and the first of N are a letter in UTF-8.
        b"\xC6\xFE\xCE\xCF\xA3\xB3\xA1\xA1\xA3\xB3\xA1\xA1\xA3\xB1\xA3\xB0\n",
    ] {
        assert_suspected([row, EDGES.as_bytes()].concat(), 1);
    }
    let thousands = b"N \x82\x51\x81\x43\x82\x54\x82\x4F\x82\x4F, 3 moves, toll 7\n";
    assert_suspected([thousands, game_of(2_500, 3).as_bytes()].concat(), 1);
}

#[test]
fn dressed_first_row_is_seen_with_or_without_thousands_separators() {
    for (row, n, m) in [
        ("N=2,500 M=1,000 P=10", 2_500, 1_000),
        ("n = 2_500, m = 1_000, p = 0", 2_500, 1_000),
        ("N=2.500 M=1'000 P=10", 2_500, 1_000),
        ("[999,1000,500]", 999, 1_000),
        ("[200,100,500]", 200, 100),
        ("[2,500,100,500]", 2_500, 100),
        ("size 2 500, moves 1\u{202F}000, toll 7", 2_500, 1_000),
        ("size 1,000,000, moves 3, toll 7", 1_000_000, 3),
    ] {
        assert_suspected(format!("{row}\n{}", game_of(n, m)), 1);
    }
}

#[test]
fn heading_stuck_to_the_first_row_is_refused() {
    let game = "2 2 10\n2 1 5\n1 2 100\n";
    for heading in [
        "Sample Input 1",
        "入力例 20",
        "Case 99999999999999999999999",
    ] {
        let text = format!("{heading}{game}");
        assert_suspected(&text, 1);
        assert_suspected(full_width(&text), 1);
        assert_suspected(format!("Copy\n\n{}", text.replace(' ', "\t")), 3);
    }
    assert_suspected(
        format!("Input 12,500 1,000 7\n{}", game_of(2_500, 1_000)),
        1,
    );
}

#[test]
fn end_of_a_number_is_n_only_before_a_space_or_a_list() {
    for title in [
        "x13\nx4 9",
        "seed 13, case 4 of 9",
        "x31 4 9",
        "x13 4",
        "x13 4:09",
        "\"13\",\"5\",\"9\"",
    ] {
        assert_answer_with_note(format!("{title}\n{SAMPLE_1}"), "35");
    }
    for title in [
        "x13 4 9",
        "x13  4 9",
        "x13,4,9",
        "x13/4/9",
        "x13 M=4 9",
        "x13 k=4 9",
    ] {
        assert_suspected(format!("{title}\n{SAMPLE_1}"), 1);
    }
}

/// Read as edges, the sample's rows make N 3 and M 4.
#[test]
fn titles_are_skipped_unless_three_numbers_hold_both_n_and_m() {
    for title in [
        "Case #1:",
        "Test 3 of 4",
        "# N=3 M=3 P=10",
        "# seed 3, case 4",
        "# seed 7, case 4 of 100",
        "# seed 3, case 5 of 100",
        "seed 4 run 2 of 9",
        "run 1 of 2, seed 4",
        "seed 4\nrun 4",
        "id 1 99999999999999999999999 2",
        "id 3 18446744073709551620 1000000004",
        "\"1st sample\"",
        "\"1\",\"2\",\"3\"",
        "\"3\",\"3\",\"10\"",
    ] {
        assert_answer_with_note(format!("{title}\n{SAMPLE_1}"), "35");
    }
    for title in [
        "# seed 3, case 4 of 100",
        "# seed 4, case 3 of 9",
        "# seed 3, run 1, case 4 of 100",
        "case 4\nseed 3\nof 9",
    ] {
        assert_suspected(format!("{title}\n{SAMPLE_1}"), 1);
    }
}

/// A tree has as many rows as vertices.
#[test]
fn one_number_is_not_both_n_and_m() {
    let tree = game_of(4, 4);
    assert_answer_with_note(format!("# 4 vertices, 3 edges, seed 7\n{tree}"), "5");
    assert_suspected(format!("# 4 vertices, 4 edges, seed 7\n{tree}"), 1);
}

#[test]
fn edges_among_the_titles_make_m_greater_and_may_make_n_greater() {
    let rows = "2 1 1\n1 2 15\n";
    assert_eq!(
        run(&[], format!("2 3 10\n1 2 100\n{rows}")).quiet_output(),
        "-1\n"
    );
    let message = refusal(format!("> 2 3 10\n> 1 2 100\n{rows}"));
    assert!(message.starts_with("line 1: \"> 2 3 10\" may hold the first row, with M = 3;"));
    for titles in [
        "> 9 3 10\n> 1 9 100",
        "> 9 4 10\n> 1 8 100\n> 8 9 100",
        "> 9 3 10 1 9 100",
    ] {
        assert_suspected(format!("{titles}\n{rows}"), 1);
    }
    // Too few numbers for so many edges, and no N for them.
    for titles in ["> 9 3 10\n> 1 9", "> 9 4 10\n> 1 9 100", "> 1 3 0\n> 1 1 0"] {
        assert_answer_with_note(format!("{titles}\n{rows}"), "14");
    }
}

#[test]
fn column_numbers_are_passed_over() {
    for columns in [
        "V1,V2,V3",
        "\"1\",\"2\",\"3\"",
        "| 1 | 2 | 3 |",
        "columns: col 1, col 2, col 3",
        "     [,1] [,2] [,3]",
        "Sample 7\nX1 X2 X3",
    ] {
        assert_answer_with_note(format!("{columns}\n{}", game_of(2, 3)), "5");
    }
    assert_answer_with_note("_c0,_c1,_c2\n1 1 9\n1 1 5\n", "0");
    for row in [
        "P=1 N=3 M=2",
        "P=1 M=2 N=3",
        "Input: 1 2 3",
        "> 1 2 3",
        "V1,V2,V3,V7",
        "V1,V3,V2",
    ] {
        assert_suspected(format!("{row}\n{}", game_of(3, 2)), 1);
    }
    assert_suspected(format!("P=1 N=2 M=3\n{}", game_of(2, 3)), 1);
}

#[test]
fn only_the_rows_above_skipped_text_count_as_edges() {
    assert_suspected(format!("Input: 3 3 10\n{EDGES}Output:\n12\n"), 1);
}

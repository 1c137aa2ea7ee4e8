//! Titles are skipped with a note, and refused if they may hold the first row. That check is a guess.

use crate::common::model::{Game, small_game};
use crate::common::{SAMPLE_1, assert_sample_1_with_note, full_width, refusal, run, seeded, utf16};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::TestRunner;
use std::cell::Cell;

/// Under the row `3 3 10` these edges score 12. Alone, they are a game that scores 30.
const EDGES: &str = "3 2 1\n1 2 20\n2 3 12\n";

/// Ways to write the first row so that it looks like a title, each with the line that holds M.
const DRESSES: [(&str, usize); 21] = [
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
];

fn dressed(dress: &str, row: [i64; 3]) -> String {
    let [n, m, p] = row.map(|number| number.to_string());
    dress
        .replace("{n}", &n)
        .replace("{m}", &m)
        .replace("{p}", &p)
        + "\n"
}

/// A game of this many rows that scores 5. Read as edges, its rows have the greater of `n` and
/// `rows - 1` for their greatest vertex.
pub fn game_of(n: usize, rows: usize) -> String {
    format!(
        "{n} {} 0\n{}",
        rows - 1,
        format!("1 {n} 5\n").repeat(rows - 1)
    )
}

#[track_caller]
pub fn assert_suspected(input: impl AsRef<[u8]>, line: usize) {
    let run = run(&[], input);
    let message = run.error(1);
    assert!(message.starts_with(&format!("line {line}: ")), "{message}");
    assert!(message.contains("may hold the first row"), "{message}");
}

#[track_caller]
pub fn assert_answer_with_note(input: impl AsRef<[u8]>, answer: &str) {
    let run = run(&[], input);
    assert_eq!(
        (run.status, &run.stdout),
        (Some(0), &format!("{answer}\n")),
        "{run:?}"
    );
    assert!(run.stderr.starts_with("note: skipped the title"));
}

#[track_caller]
fn assert_title_skipped(input: impl AsRef<[u8]>, title: &str, first_row: usize) {
    let note = format!("skipped the title {title}, and read N M P from line {first_row}");
    assert_sample_1_with_note(input, &note);
}

#[test]
fn titles_are_skipped_with_a_note() {
    for title in ["Sample Input 1", "入力例 1", "Copy", "N M P", "N,M,P"] {
        assert_title_skipped(format!("{title}\n{SAMPLE_1}"), &format!("\"{title}\""), 2);
    }
    let pasted = format!("\r\n 入力例 1\r\n\r\nCopy\r\nCopy\r\n{SAMPLE_1}");
    assert_title_skipped(
        utf16(&pasted, u16::to_le_bytes),
        "\"入力例 1\" and 2 others",
        6,
    );
    assert_title_skipped(format!("\x1B[1mBold\n{SAMPLE_1}"), r#""\u{1b}[1mBold""#, 2);
}

#[test]
fn sign_with_no_digit_after_it_starts_a_title() {
    for title in ["--- input ---", "-", "+++ b.in", "- 1 -", "−−−", "＋ 入力"] {
        assert_title_skipped(format!("{title}\n{SAMPLE_1}"), &format!("\"{title}\""), 2);
    }
    for title in [
        &b"-- \x93\xFC --\n"[..],
        b"\x81\x7C\x81\x7C\n",
        b"\xA1\xDD\xA1\xDD\n",
    ] {
        assert_answer_with_note([title, SAMPLE_1.as_bytes()].concat(), "35");
    }
    assert_eq!(
        refusal(format!("-3 3 10\n{SAMPLE_1}")),
        "line 1: N is -3, but must be from 1 to 1000000"
    );
    assert_suspected(format!("- {SAMPLE_1}"), 1);
}

/// The bare rows alone are a game that scores 30.
#[test]
fn filler_does_not_make_quoted_rows_titles() {
    let (first_row, edge) = ("\"3\",\"4\",\"10\"\n", "\"1\",\"3\",\"50\"\n");
    assert_answer_with_note(format!("\"-\",\"-\",\"-\"\n{first_row}{edge}{EDGES}"), "40");
    let spaced = format!("{first_row},;,;,\n{edge}{EDGES}");
    assert_eq!(run(&[], spaced).quiet_output(), "40\n");
}

#[test]
fn numeral_other_than_kanji_starts_a_row_even_behind_a_separator() {
    assert_title_skipped(format!("三 三 十\n{SAMPLE_1}"), "\"三 三 十\"", 2);
    for line in ["① sample", ",① sample", "; 1st sample"] {
        let message = refusal(format!("{line}\n{SAMPLE_1}"));
        assert!(message.starts_with("line 1: N is "), "{message}");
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
fn end_of_a_number_is_n_only_one_space_before_m() {
    for title in [
        "x13  4 9",
        "x13,4,9",
        "x13 k=4 9",
        "x13\nx4 9",
        "x31 4 9",
        "x13 4",
        "x13 4:09",
        "\"13\",\"5\",\"9\"",
    ] {
        assert_answer_with_note(format!("{title}\n{SAMPLE_1}"), "35");
    }
    assert_suspected(format!("x13 4 9\n{SAMPLE_1}"), 1);
    assert_suspected(format!("x13 M=4 9\n{SAMPLE_1}"), 1);
}

#[test]
fn refusal_shows_where_the_first_row_was_read() {
    assert_eq!(
        refusal(format!("Copy{SAMPLE_1}35\n")),
        "line 3: A of edge 1 is 2, but vertices are numbered 1 to 1 \
         (skipped the title \"Copy3 3 10\", and read N M P from line 2)"
    );
}

#[test]
fn refusal_of_a_whole_game_shows_where_the_first_row_was_read() {
    assert_eq!(
        refusal("Input: 4 3 10\n3 2 20\n2 1 30\n1 2 45\n"),
        "vertex 3 cannot be reached from vertex 1 \
         (skipped the title \"Input: 4 3 10\", and read N M P from line 2)"
    );
    assert_eq!(
        refusal("Sample Input 1\n2 1 10\n1 2 20\n---\n1 2 30\n"),
        "line 5: the row \"1 2 30\" comes after the last edge \
         (skipped the title \"Sample Input 1\", and read N M P from line 2)"
    );
}

#[test]
fn title_in_shift_jis_is_skipped() {
    let title = b"\x93\xFC\x97\xCD\x97\xE1 1\r\n";
    assert_answer_with_note([title, SAMPLE_1.as_bytes()].concat(), "35");
}

#[test]
fn title_is_skipped_unless_it_matches_both_n_and_m() {
    for title in [
        "Case #1:",
        "# N=3 M=3 P=10",
        "# seed 7, case 4 of 100",
        "# seed 3, case 5 of 100",
        "# seed 3, case 4",
        "# seed 3, run 1, case 4 of 100",
        "seed 4 run 2 of 9",
        "run 1 of 2, seed 4",
        "seed 4\nrun 4",
        "id 1 99999999999999999999999 2",
        "\"1st sample\"",
        "\"1\",\"2\",\"3\"",
        "\"3\",\"3\",\"10\"",
    ] {
        assert_answer_with_note(format!("{title}\n{SAMPLE_1}"), "35");
    }
    assert_suspected(format!("# seed 3, case 4 of 100\n{SAMPLE_1}"), 1);
}

#[test]
fn date_or_time_of_day_holds_no_m() {
    for moment in [
        "2019-08-10",
        "2019/8/10",
        "10.08.2019",
        "08/10/19",
        "10/08/19",
        "10 Aug 2019",
        "10-AUG-2019",
        "August 10, 2019",
        "Sat Aug 10 08:10:08 JST 2019",
        "2019-08-10T10:08:10.008+08:00",
        "2019年8月10日 8時10分",
        "8月10日 8:10",
        "2019 年 8 月 10 日 8 時 10 分",
    ] {
        for (n, rows) in [
            (2, 8),
            (2, 10),
            (137, 8),
            (137, 10),
            (2019, 8),
            (2019, 10),
            (10, 8),
        ] {
            let game = game_of(n, rows);
            assert_answer_with_note(format!("ABC137 E {moment}\n{game}"), "5");
            assert_answer_with_note(format!("ABC137 E {moment} v2\n{game}"), "5");
        }
        assert_suspected(format!("On {moment}: 3 3 10\n{EDGES}"), 1);
    }
}

#[test]
fn unit_of_time_that_follows_no_number_hides_no_m() {
    for row in [
        "頂点2個、辺2本、毎分10枚",
        "頂点 2 辺 2 分あたり 10",
        "頂点2、同時に使う辺2、料金10",
    ] {
        assert_suspected(format!("{row}\n2 1 1\n1 2 15\n"), 1);
    }
}

#[test]
fn refusal_says_how_to_mend_the_line_either_way() {
    assert_eq!(
        run(&[], format!("Input: 3 3 10\n{EDGES}")).error(1),
        "line 1: \"Input: 3 3 10\" may hold the first row, with M = 3; \
         leave only N M P on that line or, if it is a title, delete it"
    );
    assert_eq!(run(&[], format!("3 3 10\n{EDGES}")).quiet_output(), "12\n");
    assert_eq!(run(&[], EDGES).quiet_output(), "30\n");
}

#[test]
fn dressed_first_row_is_refused_with_its_line() {
    for (dress, line) in DRESSES {
        let text = dressed(dress, [3, 3, 10]) + EDGES;
        assert_suspected(&text, line);
        assert_suspected(full_width(&text), line);
        assert_suspected(utf16(&text, u16::to_le_bytes), line);
    }
}

#[test]
fn dressed_first_row_is_seen_in_legacy_encodings() {
    for row in [
        &b"\x93\xFC\x97\xCD 3 3 10\n"[..],
        b"\xC6\xFE\xCE\xCF3\xA1\xA13\xA1\xA110\n",
    ] {
        assert_suspected([row, EDGES.as_bytes()].concat(), 1);
    }
}

#[test]
fn dressed_first_row_is_seen_with_or_without_thousands_separators() {
    for (row, n, m) in [
        ("N=2,500 M=1,000 P=10", 2_500, 1_000),
        ("n = 2_500, m = 1_000, p = 0", 2_500, 1_000),
        ("N=2.500 M=1'000 P=10", 2_500, 1_000),
        ("[999,1000,500]", 999, 1_000),
        ("[200,100,500]", 200, 100),
    ] {
        assert_suspected(format!("{row}\n{}", game_of(n, m)), 1);
    }
}

#[test]
fn only_the_rows_above_skipped_text_count_as_edges() {
    assert_suspected(format!("Input: 3 3 10\n{EDGES}Output:\n12\n"), 1);
}

#[test]
fn titles_alone_are_not_called_empty() {
    for (input, first) in [
        ("hello", "line 1 is \"hello\""),
        ("\x01\x02\x03", r#"line 1 is "\u{1}\u{2}\u{3}""#),
        (
            "\x1B[200~2 1 0 1 2 1\x1B[201~\n",
            r#"line 1 is "\u{1b}[200~2 1 0 1 2 1\u{1b}...""#,
        ),
        ("\r\nN 1 0 0\r\nworld\r\n", "line 2 is \"N 1 0 0\""),
        (
            "<div>3 3 10</div><div>1 2 20</div>",
            "line 1 is \"<div>3 3 10</div><div>1 ...\"",
        ),
    ] {
        assert_eq!(
            run(&[], input).error(1),
            format!("no line starts with a number: {first}; expected a first row \"N M P\"")
        );
    }
}

/// A game, and whether its edges alone are a game with another answer. Half are built by putting a
/// first row above a whole game, as few random ones stay valid without theirs.
fn game_and_trap() -> impl Strategy<Value = (Game, bool)> {
    (small_game(), any::<bool>(), 0..=6_i64).prop_map(|(inner, is_wrapped, toll)| {
        if !is_wrapped || inner.edges.is_empty() {
            return (inner, false);
        }
        let n = inner.n.max(inner.edges.len());
        let mut edges = vec![(inner.n, inner.edges.len(), inner.toll)];
        edges.extend(&inner.edges);
        let game = Game { n, toll, edges };
        let is_trap = inner.answer().is_some() && inner.answer() != game.answer();
        (game, is_trap)
    })
}

/// `shows` says whether a game's first row can be told from a title in these dresses.
fn assert_right_answer_or_refusal(dresses: Vec<String>, shows: fn(&Game) -> bool) {
    let traps = Cell::new(0);
    let cases = (
        game_and_trap(),
        select(dresses),
        select(&["", "Copy\n", "Sample 2\n"][..]),
    );
    let result = TestRunner::new(seeded(1_000)).run(&cases, |((game, is_trap), dress, above)| {
        prop_assume!(shows(&game));
        traps.set(traps.get() + usize::from(is_trap));
        let (first_row, text) = (dressed(&dress, game.rows()[0]), game.text());
        let run = run(
            &[],
            [above, &first_row, text.split_once('\n').unwrap().1].concat(),
        );
        match run.status {
            Some(0) => prop_assert_eq!(Some(run.stdout), game.answer()),
            _ => prop_assert!(!run.error(1).is_empty()),
        }
        Ok(())
    });
    result.unwrap();
    assert!(traps.get() >= 100, "{traps:?}");
}

#[test]
fn dressed_first_row_gives_the_right_answer_or_a_refusal() {
    let mut dresses = DRESSES.map(|(dress, _)| dress.to_owned()).to_vec();
    dresses.extend(["\"{n}\",\"{m}\",\"{p}\"", "\u{200B}{n} {m} {p}"].map(String::from));
    // A first row whose N is on no edge passes for a title.
    let n_is_on_an_edge = |game: &Game| game.edges.iter().any(|&(a, b, _)| a.max(b) == game.n);
    assert_right_answer_or_refusal(dresses, n_is_on_an_edge);
}

#[test]
fn labelled_first_row_gives_the_right_answer_or_a_refusal_in_all_six_orders() {
    let mut dresses = Vec::new();
    for [n, m, p] in [
        ["N={n}", "M={m}", "P={p}"],
        ["n: {n}", "m: {m}", "p: {p}"],
        ["N,{n}", "M,{m}", "P,{p}"],
        ["N {n}.0", "M {m}.0", "P {p}.0"],
        ["\"nodes\": {n}", "\"num_edges\": {m}", "\"toll\": {p}"],
    ] {
        for order in [
            [n, m, p],
            [n, p, m],
            [m, n, p],
            [m, p, n],
            [p, n, m],
            [p, m, n],
        ] {
            dresses.extend([" ", ", ", "\n"].map(|between| order.join(between)));
        }
    }
    assert_right_answer_or_refusal(dresses, |_| true);
}

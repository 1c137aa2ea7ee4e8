//! Titles are skipped with a note.

use crate::common::{SAMPLE_1, assert_sample_1_with_note, refusal, run, utf16};

/// Under the row `3 3 10` these edges score 12. Alone, they are a game that scores 30.
pub const EDGES: &str = "3 2 1\n1 2 20\n2 3 12\n";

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
    for line in ["① ② ③", ",① ②", "; 1st 2nd"] {
        let message = refusal(format!("{line}\n{SAMPLE_1}"));
        assert!(message.starts_with("line 1: N is "), "{message}");
    }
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

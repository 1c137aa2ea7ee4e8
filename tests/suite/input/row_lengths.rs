//! A row with a number too many or too few is named, not the line where reading then fails.

use crate::common::model::small_game;
use crate::common::{SAMPLE_1, refusal, run, seeded};
use proptest::prelude::*;
use proptest::sample::{Index, select};

const FIRST_ROW: &str = "the first row is \"N M P\"";
const EDGE: &str = "an edge is \"A B C\"";

#[test]
fn row_of_the_wrong_length_is_named_with_its_count() {
    for (input, line, found, due) in [
        ("3 3 10\n1 2\n2 3 30\n1 3 45\n", 2, "2 numbers", EDGE),
        (
            "3 3 10\n1 2 20 7\n2 3 30 7\n1 3 45 7\n",
            2,
            "4 numbers",
            EDGE,
        ),
        ("3 3 10\r\n\r\n1 2\r\n2 3\r\n1 3\r\n", 3, "2 numbers", EDGE),
        ("3 3 10\n1 2 20 2 3\n1 3 45\n", 2, "5 numbers", EDGE),
        ("3 3\n1 2 20\n2 3 30\n1 3 45\n", 1, "2 numbers", FIRST_ROW),
        (
            "1\n3 3 10\n1 2 20\n2 3 30\n1 3 45\n",
            1,
            "1 number",
            FIRST_ROW,
        ),
    ] {
        let message = format!("line {line}: found {found}, but {due}");
        assert_eq!(refusal(input), message);
    }
}

#[test]
fn first_row_is_named_when_every_row_is_of_the_wrong_length() {
    let numbered = |(index, row)| format!("{:6}\t{row}\n", index + 1);
    for (rows, count) in [
        (SAMPLE_1.lines().enumerate().map(numbered).collect(), 4),
        (SAMPLE_1.replace('\n', " 7\n"), 4),
        ("3 3\n1 2\n2 3\n1 3\n".to_owned(), 2),
        ("3 2\n1 2\n2 3\n".to_owned(), 2),
    ] {
        for below in ["", "Sample Output 1\n35\n"] {
            let message = format!("line 1: found {count} numbers, but {FIRST_ROW}");
            assert_eq!(refusal(format!("{rows}{below}")), message);
        }
    }
}

#[test]
fn rows_of_any_length_are_read_if_m_fits() {
    for input in [
        "3 3\n10 1\n2 20\n2 3\n30 1\n3 45\n",
        "3 3 10 1\n2 20 2 3\n30 1 3 45\n",
    ] {
        assert_eq!(run(&[], input).quiet_output(), "35\n");
    }
}

#[test]
fn free_line_breaks_are_not_blamed_for_another_fault() {
    for (input, fault) in [
        // No line has three numbers.
        (
            "2\n2\n0\n1\n2\n5\n",
            "line 6: the input ends before A of edge 2",
        ),
        // Only one line has several.
        (
            "2 2\n0\n1\n2\n5\n",
            "line 5: the input ends before A of edge 2",
        ),
        // The count fits M.
        (
            "3 3\n10\n1 2 20\n2 4 30\n1 3 45\n",
            "line 4: B of edge 2 is 4",
        ),
        // The short row comes after the fault.
        ("3 3 10\n1 2 20\n4 3 30\n1 3\n", "line 3: A of edge 2 is 4"),
        // Words are no numbers.
        (
            "3 3 10\n1 2\n2 3 4.5\n1 3 45\n",
            "line 3: B of edge 2 is \"4.5\"",
        ),
        (
            "3 3 10\n1 2 20 # a\n2 3 30\n1 3 45\n",
            "line 2: A of edge 2 is \"#\"",
        ),
        (
            "3 3 10\n1 4 20 # a\n2 3 30\n1 3 45\n",
            "line 2: B of edge 1 is 4",
        ),
    ] {
        let message = refusal(input);
        assert!(message.starts_with(fault), "{message}");
    }
}

#[test]
fn row_of_cells_of_the_wrong_length_is_told_the_length() {
    for (old, row, fault) in [
        ("1 2 20", "1,2", "line 2: A of edge 1 is \"1,2\""),
        ("1 2 20", "1, 2", "line 2: A of edge 1 is \"1,\""),
        ("1 2 20", "1 ; 2", "line 2: B of edge 1 is \";\""),
        ("1 2 20", "1,,20", "line 2: A of edge 1 is \"1,,20\""),
        ("2 3 30", "2;3;30;7", "line 3: A of edge 2 is \"2;3;30;7\""),
        (
            "3 3 10",
            "3,3,10,checked",
            "line 1: N is \"3,3,10,checked\"",
        ),
        ("3 3 10", "3,3,10,by me", "line 1: N is \"3,3,10,by\""),
    ] {
        assert_eq!(
            refusal(SAMPLE_1.replace(old, row)),
            format!(
                "{fault}, which is not a whole number; a row of cells needs exactly three numbers"
            )
        );
    }
}

#[test]
fn thousands_separator_is_not_taken_for_a_row_of_cells() {
    for row in ["1 3 45,000", "1;3;45,000", "1 3\n45,000", "1,000 3 45"] {
        let message = refusal(SAMPLE_1.replace("1 3 45", row));
        assert!(message.ends_with("not a whole number"), "{message}");
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn row_with_one_number_more_or_less_is_refused_by_its_own_line(
        game in small_game().prop_filter("in rows", |game| !game.edges.is_empty()),
        (row, column) in any::<(Index, Index)>(),
        added in prop::option::of(0..12_i64),
        below in select(&["", "Sample Output 1\n35\n"][..]),
    ) {
        let mut rows: Vec<_> = game.rows().iter().map(|row| row.to_vec()).collect();
        let row = row.index(rows.len());
        match added {
            Some(number) => rows[row].insert(column.index(4), number),
            None => drop(rows[row].remove(column.index(3))),
        }
        let line = |row: &Vec<i64>| row.iter().map(|number| format!("{number} ")).collect();
        let text = rows.iter().map(line).collect::<Vec<String>>().join("\n");
        let message = refusal(format!("{text}\n{below}"));
        let (line, count) = (row + 1, rows[row].len());
        let due = if row == 0 { FIRST_ROW } else { EDGE };
        prop_assert_eq!(message, format!("line {line}: found {count} numbers, but {due}"));
    }
}

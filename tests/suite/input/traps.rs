//! However the top of a valid game is dressed, the program gives that game's answer or none.

use crate::common::model::{Game, small_game};
use crate::common::{full_width, run, seeded};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::TestRunner;
use std::cell::Cell;

/// A valid game, with how many of its rows to dress.
#[derive(Clone, Debug)]
struct Hidden {
    game: Game,
    rows: usize,
    /// The other rows alone are a game with another answer.
    is_trap: bool,
}

/// Most are built by putting rows above a whole game, as few random ones stay valid without theirs.
fn hidden() -> impl Strategy<Value = Hidden> {
    let edges = prop::collection::vec((1..=12_usize, 1..=12_usize, 0..=20_i64), 0..3);
    let parts = (small_game(), prop::bool::weighted(0.75), edges, 0..=12_i64);
    let hide = |(inner, is_wrapped, mut edges, toll): (Game, bool, Vec<_>, i64)| {
        let rows = edges.len() + 1;
        if !is_wrapped || inner.edges.is_empty() {
            let (game, is_trap) = (inner, false);
            return Hidden {
                game,
                rows,
                is_trap,
            };
        }
        edges.push((inner.n, inner.edges.len(), inner.toll));
        edges.extend(&inner.edges);
        let n = edges.iter().map(|&(a, b, _)| a.max(b)).max().unwrap();
        let game = Game { n, toll, edges };
        let is_trap = inner.answer().is_some() && inner.answer() != game.answer();
        Hidden {
            game,
            rows,
            is_trap,
        }
    };
    parts
        .prop_map(hide)
        .prop_filter("valid", |hidden| hidden.game.answer().is_some())
}

/// How to write one row.
#[derive(Clone, Debug)]
struct Dress {
    opening: &'static str,
    order: Vec<usize>,
    /// What stands before and after each number.
    labels: [(String, String); 3],
    separator: String,
}

fn dress() -> impl Strategy<Value = Dress> {
    // No word is `M` or ends in `edges`: to call N or P so is to write another game.
    let word = "[a-ln-zA-LN-Z]|[a-z]{2,4}|aug|dec|頂点|辺数";
    let before = format!("(({word})(=|: | | is |_|\" ?: ?)?|\x1B\\[3[0-7]m)?");
    let after = format!("(\\.0| ({word})|\x1B\\[0m|[\\])\"'個])?");
    let text = |pattern: &str| prop::string::string_regex(pattern).unwrap();
    let label = (text(&before), text(&after));
    let openings = [
        "",
        "",
        "> ",
        "Input: ",
        "[",
        "Copy\n",
        "Sample 2\n",
        "1) ",
        "2019/08/10\n",
    ];
    let order = Just(vec![0, 1, 2]).prop_shuffle();
    let separator = "[ -/:-@\\[-`{-~\t、→]{1,2}| and |\n# ";
    (
        select(openings.to_vec()),
        order,
        prop::array::uniform3(label),
        separator,
    )
        .prop_map(|(opening, order, labels, separator)| Dress {
            opening,
            order,
            labels,
            separator,
        })
}

impl Dress {
    /// `None` for a row that is spelled as a time or as column numbers. Those are passed over by
    /// design, so such a file is another valid game too. No number here is a year or padded, as a
    /// date would need.
    fn write(&self, row: [i64; 3]) -> Option<String> {
        let values = [0, 1, 2].map(|place| row[self.order[place]]);
        let [first, second, third] = &self.labels;
        let are_columns = matches!(values, [0, 1, 2] | [1, 2, 3]) && second.0 == third.0;
        let is_bare_colon = |left: &(String, String), right: &(String, String)| {
            [&*left.1, &self.separator, &right.0].concat() == ":"
        };
        let is_time = (is_bare_colon(first, second) && values[1] >= 10)
            || (is_bare_colon(second, third) && values[2] >= 10);
        let cells = values.iter().zip(&self.labels);
        let cells =
            Vec::from_iter(cells.map(|(value, (before, after))| format!("{before}{value}{after}")));
        let line = cells.join(&self.separator);
        // Bare numbers in another order would be no dress, but another row.
        let is_bare = self.labels.iter().all(|(before, _)| before.is_empty());
        let opening = if is_bare && !self.opening.ends_with(' ') {
            "# "
        } else {
            self.opening
        };
        (!are_columns && !is_time).then(|| format!("{opening}{line}\n"))
    }
}

#[test]
fn dressed_rows_give_the_right_answer_or_a_refusal() {
    let (traps, with_edges) = (Cell::new(0), Cell::new(0));
    let cases = (hidden(), prop::array::uniform3(dress()), any::<bool>());
    let result = TestRunner::new(seeded(2_000)).run(&cases, |(hidden, dresses, is_wide)| {
        let mut text = String::new();
        for (index, row @ [a, b, c]) in hidden.game.rows().into_iter().enumerate() {
            text += &match index < hidden.rows {
                true => dresses[index]
                    .write(row)
                    .ok_or(TestCaseError::reject("passed over"))?,
                false => format!("{a} {b} {c}\n"),
            };
        }
        traps.set(traps.get() + usize::from(hidden.is_trap));
        with_edges.set(with_edges.get() + usize::from(hidden.is_trap && hidden.rows > 1));
        let run = run(
            &[],
            if is_wide {
                full_width(&text)
            } else {
                text.clone()
            },
        );
        match run.status {
            Some(0) => prop_assert_eq!(Some(run.stdout), hidden.game.answer(), "{}", text),
            _ => prop_assert!(!run.error(1).is_empty()),
        }
        Ok(())
    });
    result.unwrap();
    assert!(with_edges.get() >= 200, "{with_edges:?}");
    assert!(traps.get() - with_edges.get() >= 100, "{traps:?}");
}

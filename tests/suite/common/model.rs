//! The problem once more, sharing no code with the program: games, an oracle and a replayer.

use proptest::prelude::*;
use std::fmt::Write;

/// A, B and C as they stand in the input.
pub type Edge = (usize, usize, i64);

#[derive(Clone, Debug)]
pub struct Game {
    pub n: usize,
    pub toll: i64,
    pub edges: Vec<Edge>,
}

pub fn small_game() -> impl Strategy<Value = Game> {
    game_of_up_to(8)
}

/// Gains are near 0, so that ties and zero-gain cycles are common. Some games get a profitable
/// loop with no way out, and most get a way to the goal.
pub fn game_of_up_to(vertices: usize) -> impl Strategy<Value = Game> {
    (1..=vertices, 0..=6_i64).prop_flat_map(|(n, toll)| {
        let coins = (toll - 3).max(0)..=toll + 2;
        let edges = prop::collection::vec((1..=n, 1..=n, coins.clone()), 0..=n + 3);
        let way = prop::option::weighted(0.85, (1..=n, coins.clone(), coins));
        let trap = prop::option::weighted(0.3, 1..=n);
        (edges, trap, way).prop_map(move |(mut edges, trap, way)| {
            if let Some(trap) = trap {
                edges.retain(|&(from, _, _)| from != trap);
                edges.push((trap, trap, toll + 1));
            }
            if let Some((via, first, second)) = way {
                edges.extend([(1, via, first), (via, n, second)]);
            }
            Game { n, toll, edges }
        })
    })
}

/// A small game in which the goal can be reached.
pub fn answerable_game() -> impl Strategy<Value = Game> {
    small_game().prop_filter("reachable", |game| game.answer().is_some())
}

/// One that also has the two vertices and one edge that the contest promises.
pub fn contest_game() -> impl Strategy<Value = Game> {
    answerable_game().prop_filter("two vertices", |game| game.n >= 2)
}

impl Game {
    pub fn chain(n: usize, coins: i64, toll: i64) -> Self {
        let edges = (1..n).map(|v| (v, v + 1, coins)).collect();
        Self { n, toll, edges }
    }

    pub fn parse(text: &str) -> Self {
        let numbers: Vec<i64> = text
            .split_whitespace()
            .map(|word| word.parse().unwrap())
            .collect();
        let edge = |row: &[i64]| (row[0] as usize, row[1] as usize, row[2]);
        let edges = numbers[3..].chunks(3).map(edge).collect();
        Self {
            n: numbers[0] as usize,
            toll: numbers[2],
            edges,
        }
    }

    pub fn rows(&self) -> Vec<[i64; 3]> {
        let header = [self.n as i64, self.edges.len() as i64, self.toll];
        let edges = self.edges.iter().map(|&(a, b, c)| [a as i64, b as i64, c]);
        [header].into_iter().chain(edges).collect()
    }

    pub fn text(&self) -> String {
        let mut text = String::new();
        for [a, b, c] in self.rows() {
            writeln!(text, "{a} {b} {c}").unwrap();
        }
        text
    }

    /// Floyd-Warshall: `[a][b]` is the gain of a walk of one edge or more from a to b, if there is
    /// one. It is the best such gain unless a profitable cycle lies on the way.
    pub fn walks(&self) -> Vec<Vec<Option<i128>>> {
        let mut best = vec![vec![None; self.n + 1]; self.n + 1];
        for &(a, b, coins) in &self.edges {
            best[a][b] = best[a][b].max(Some(i128::from(coins - self.toll)));
        }
        for via in 1..=self.n {
            for (a, b) in (1..=self.n).flat_map(|a| (1..=self.n).map(move |b| (a, b))) {
                if let (Some(first), Some(second)) = (best[a][via], best[via][b]) {
                    best[a][b] = best[a][b].max(Some(first.saturating_add(second)));
                }
            }
        }
        best
    }

    /// The vertices on some walk from 1 to N.
    pub fn on_route(&self) -> Vec<usize> {
        let walks = self.walks();
        let reaches = |a: usize, b: usize| a == b || walks[a][b].is_some();
        (1..=self.n)
            .filter(|&v| reaches(1, v) && reaches(v, self.n))
            .collect()
    }

    /// The best gain before clamping: `i128::MAX` if unbounded, and `None` if N is out of reach.
    pub fn best_gain(&self) -> Option<i128> {
        let walks = self.walks();
        if self.on_route().iter().any(|&v| walks[v][v] > Some(0)) {
            return Some(i128::MAX);
        }
        walks[1][self.n].max((self.n == 1).then_some(0))
    }

    /// The line to print, or `None` if the game is to be refused.
    pub fn answer(&self) -> Option<String> {
        let score = |gain: i128| if gain == i128::MAX { -1 } else { gain.max(0) };
        self.best_gain().map(|gain| format!("{}\n", score(gain)))
    }

    /// Checks that the output of `--explain` bears out its first line. Returns the route's gain,
    /// or `i128::MAX` for a cycle.
    pub fn replay(&self, explanation: &str) -> i128 {
        match explanation.lines().collect::<Vec<_>>()[..] {
            ["-1", approach, cycle, exit, sentence] => {
                let (approach, _) = self.follow(approach, "approach: ");
                let (cycle, gain) = self.follow(cycle, "cycle: ");
                let (exit, _) = self.follow(exit, "exit: ");
                let entry = cycle[0];
                let mut is_member = vec![false; self.n + 1];
                cycle.iter().for_each(|&vertex| is_member[vertex] = true);
                let met = approach.iter().find(|&&vertex| is_member[vertex]);
                assert_eq!(met, Some(&entry));
                assert_eq!(
                    [ends(&approach), ends(&cycle), ends(&exit)],
                    [(1, entry), (entry, entry), (entry, self.n)]
                );
                assert!(gain > 0);
                assert!(sentence.starts_with(&format!("each lap gains {gain} coin")));
                i128::MAX
            }
            [answer, route, sentence] => {
                let (route, gain) = self.follow(route, "route: ");
                assert_eq!(ends(&route), (1, self.n));
                assert_eq!(answer, gain.max(0).to_string());
                assert_eq!(sentence.contains("clamped at 0"), gain < 0);
                gain.into()
            }
            _ => panic!("not an explanation: {explanation}"),
        }
    }

    /// Checks that standard error holds only notes on ignored cycles, in order, and that each cycle is
    /// real and gains what it says. Returns a vertex of the dead end's, and one of the unreached one.
    pub fn replay_notes(&self, stderr: &str) -> [Option<usize>; 2] {
        let mut notes = stderr.lines().peekable();
        let no_way_out = format!("cannot reach vertex {}", self.n);
        let shown = [&no_way_out, "cannot be reached from vertex 1"].map(|reason| {
            let middle = format!(" a lap but {reason}: ");
            let note = notes.next_if(|note| note.contains(&middle))?;
            let (opening, walk) = note.split_once(&middle).unwrap();
            let (cycle, gain) = self.follow(walk, "");
            assert!(gain > 0 && ends(&cycle).1 == cycle[0], "{note}");
            let coins = if gain == 1 { "coin" } else { "coins" };
            assert_eq!(
                opening,
                format!("note: ignored a cycle that gains {gain} {coins}")
            );
            Some(cycle[0])
        });
        assert_eq!(notes.next(), None);
        shown
    }

    /// The vertices and gain of a printed walk, which must keep to real edges and enter no vertex twice.
    fn follow(&self, line: &str, label: &str) -> (Vec<usize>, i64) {
        let mut steps = line.strip_prefix(label).unwrap().split(" -[");
        let mut vertices = vec![steps.next().unwrap().parse().unwrap()];
        // For each vertex, the step that entered it, until that is found among the game's edges.
        let (mut entered_by, mut gain) = (vec![None; self.n + 1], 0);
        for step in steps {
            let (coins, to) = step.split_once("]-> ").unwrap();
            let edge: Edge = (
                ends(&vertices).1,
                to.parse().unwrap(),
                coins.parse().unwrap(),
            );
            assert_eq!(entered_by[edge.1].replace(edge), None, "{label}");
            vertices.push(edge.1);
            gain += edge.2 - self.toll;
        }
        for edge in &self.edges {
            entered_by[edge.1].take_if(|step| step == edge);
        }
        assert_eq!(entered_by.iter().flatten().next(), None, "{label}");
        (vertices, gain)
    }
}

fn ends(walk: &[usize]) -> (usize, usize) {
    (walk[0], walk[walk.len() - 1])
}

//! Small random games in the contest's limits and format, the same on every run and machine.
//!
//! A game with uniform gains is mostly -1 for many reasons at once, and a solution that misses one finds
//! another. So these have one profitable cycle, or are close to having none.

use crate::peers;
use crate::random::Random;
use std::iter;
use std::time::{Duration, Instant};

const SEED: u64 = 137;
/// So many can be shown in a report.
const MOST_EDGES: usize = 10;
const MOST_VERTICES: usize = 7;
/// They take turns.
const SHAPES: [Shape; 3] = [one_cycle, heights, one_cycle];

/// Draws P and the edges for a count of vertices, and a count of edges that is no less.
type Shape = fn(usize, usize, &mut Random) -> (i64, Vec<Edge>);
/// A, B and the gain C - P.
type Edge = (usize, usize, i64);

/// How many games to try.
#[derive(Clone, Copy)]
pub struct Quota {
    pub games: usize,
    /// No game starts later than this.
    pub time: Option<Duration>,
}

#[derive(Clone, PartialEq)]
pub struct Game {
    n: usize,
    toll: i64,
    edges: Vec<Edge>,
}

impl Game {
    pub fn text(&self) -> String {
        let Self { n, toll, edges } = self;
        let row = |(a, b, gain): &Edge| format!("{a} {b} {}\n", toll + gain);
        let rows = String::from_iter(edges.iter().map(row));
        format!("{n} {} {toll}\n{rows}", edges.len())
    }

    /// The legal games that lack one of this one's edges.
    pub fn cuts(&self) -> Vec<Self> {
        let without = |index| {
            let mut game = self.clone();
            game.edges.remove(index);
            game
        };
        let games = (0..self.edges.len()).map(without);
        games.filter(Self::is_legal).collect()
    }

    /// As N is not 1, pruning leaves an edge just if 1 can reach N. The shapes keep to the other limits.
    fn is_legal(&self) -> bool {
        let (_, kept) = peers::pruned(&self.text());
        !kept.is_empty()
    }
}

/// The quota's time runs from this call.
pub fn series(quota: Quota) -> impl Iterator<Item = Game> {
    let (mut random, start) = (Random(SEED), Instant::now());
    let shapes = SHAPES.into_iter().cycle().take(quota.games);
    let in_time = shapes.take_while(move |_| quota.time.is_none_or(|time| start.elapsed() < time));
    in_time.map(move |shape| draw(shape, &mut random))
}

fn draw(shape: Shape, random: &mut Random) -> Game {
    let n = 3 + random.below(MOST_VERTICES - 2);
    let m = n + random.below(MOST_EDGES + 1 - n);
    loop {
        let (toll, mut edges) = shape(n, m, random);
        random.shuffle(&mut edges);
        let game = Game { n, toll, edges };
        if game.is_legal() {
            return game;
        }
    }
}

/// A cycle of up to three vertices gains 1, on a walk from 1 to N or not, and every other edge loses.
/// Mostly the losses are so great that the gain does not get round them within a few thousand sweeps.
fn one_cycle(n: usize, m: usize, random: &mut Random) -> (i64, Vec<Edge>) {
    let toll = if random.below(4) == 0 { 10 } else { 99_999 };
    let mut vertices = Vec::from_iter(1..=n);
    random.shuffle(&mut vertices);
    let length = 1 + random.below(3);
    let step = |at: usize| (vertices[at], vertices[(at + 1) % length], (at == 0).into());
    let others = iter::repeat_with(|| {
        let (a, b) = ends(n, random);
        (a, b, -random.between(1, toll - 1))
    });
    (toll, (0..length).map(step).chain(others).take(m).collect())
}

/// An edge gains its rise in height, less a slack that is often 0, so walks tie and cycles gain nothing.
/// N is mostly the highest, for a positive score. In half of the games, one edge gains a little more.
fn heights(n: usize, m: usize, random: &mut Random) -> (i64, Vec<Edge>) {
    const TOP: i64 = 6;
    const MOST_SLACK: i64 = 3;
    let mut height = Vec::from_iter((0..=n).map(|_| random.between(0, TOP - 1)));
    if random.below(4) > 0 {
        height[n] = TOP;
    }
    let mut edges = Vec::from_iter((0..m).map(|_| {
        let (a, b) = ends(n, random);
        let slack = random.between(1 - MOST_SLACK, MOST_SLACK).max(0);
        (a, b, height[b] - height[a] - slack)
    }));
    if random.below(2) == 0 {
        edges[0].2 += random.between(1, MOST_SLACK);
    }
    // The least P with which every C is positive.
    (TOP + MOST_SLACK + 1, edges)
}

fn ends(n: usize, random: &mut Random) -> (usize, usize) {
    (1 + random.below(n), 1 + random.below(n))
}

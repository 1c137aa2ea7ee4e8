//! A plain solver that can be told to make each mistake. It shares no code with the program. The suite
//! runs it to make `fingerprints.txt`, which is all that the check needs of it.
//!
//! It prunes, sweeps the edges N times in the order of the file, and says -1 if sweep N improved a
//! vertex. Whatever names a mistake is the wrong way, and the rest is the right one.

use super::mistakes::Mistake::{self, *};
use crate::common::model::{Edge, Game};
use Habit::*;
use std::cmp::Reverse;
use std::collections::{BinaryHeap, VecDeque};
use std::mem;

/// A way of writing the solver that is harmless alone, but changes which cases a mistake fails.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Habit {
    /// Sweeps adjacency lists, vertex by vertex.
    ByVertex,
    /// Sweeps from the values that the sweep before left.
    TwoArrays,
    /// Keeps only the richest of parallel edges.
    MergesParallels,
    /// Counts its sweeps by the vertices that pruning kept, and not by N.
    CountsKept,
    /// Relaxes an edge without asking whether its tail has been reached.
    Unguarded,
    /// If it settles vertices, relaxes no edge into a settled one.
    SparesSettled,
}

/// The plain style, and the others in which the mistake would not be known for the same.
pub fn styles(mistake: Mistake) -> &'static [&'static [Habit]] {
    match mistake {
        NoPruning => &[&[], &[Unguarded]],
        SettlesOnce => &[&[], &[SparesSettled]],
        OneSweepShort => &[
            &[],
            &[ByVertex],
            &[TwoArrays],
            &[CountsKept],
            &[ByVertex, CountsKept],
        ],
        WatchesGoalOnce => &[&[], &[TwoArrays]],
        SpreadsMarks(1) => &[&[], &[ByVertex]],
        CountsImprovements | SumsIn32Bits | RelaxesFrom(-1_000_000_000) => {
            &[&[], &[MergesParallels]]
        }
        _ => &[&[]],
    }
}

/// What the solver prints, or `crash`. A `~` marks a score that a further sweep would change: another
/// solution with the same mistake may well print another.
pub fn solve(game: &Game, mistake: Option<Mistake>, style: &[Habit]) -> String {
    let (n, edges) = (game.n, read_edges(game, mistake, style));
    let Ok(mut solver) = Solver::new(n, edges, mistake, style) else {
        return "crash".to_owned();
    };
    let is_unbounded = solver.search();
    let best = solver.best[n];
    let answer = match mistake {
        _ if is_unbounded => -1,
        Some(NoClamp) => best,
        Some(LossOfOneIsUnbounded) if best == -1 => -1,
        Some(BestOfAnyVertex) => *solver.best.iter().max().unwrap(),
        _ => best.max(0),
    };
    let is_accidental = !is_unbounded && solver.goal_changes_in(1);
    format!("{}{answer}", if is_accidental { "~" } else { "" })
}

/// The edges, each with its gain in place of its coins.
fn read_edges(game: &Game, mistake: Option<Mistake>, style: &[Habit]) -> Vec<Edge> {
    let toll = if mistake == Some(NoToll) {
        0
    } else {
        game.toll
    };
    let mut edges: Vec<_> = (game.edges.iter())
        .map(|&(a, b, c)| (a, b, c - toll))
        .collect();
    edges.retain(|&(a, b, gain)| match mistake {
        Some(EndsAtGoal) => a != game.n,
        Some(NeverReturnsToStart) => a == 1 || b != 1,
        Some(MissesLoopAtStart) => a != 1 || b != 1,
        Some(ZeroIsNoEdge) => gain != 0,
        _ => true,
    });
    match mistake {
        Some(KeepsEdges(room)) => edges.truncate(room),
        Some(KeepsFirstParallel) => keep_one_parallel(&mut edges, |index, _| Reverse(index)),
        Some(KeepsLastParallel) => keep_one_parallel(&mut edges, |index, _| index),
        _ => {}
    }
    if style.contains(&MergesParallels) {
        keep_one_parallel(&mut edges, |_, gain| gain);
    }
    if style.contains(&ByVertex) {
        edges.sort_by_key(|&(a, _, _)| a);
    }
    edges
}

/// Of parallel edges, keeps one whose index and gain rank highest.
fn keep_one_parallel<Rank: Ord>(edges: &mut Vec<Edge>, rank: fn(usize, i64) -> Rank) {
    let mut ranked: Vec<_> = edges.drain(..).enumerate().collect();
    ranked.sort_by_key(|&(index, (a, b, gain))| (a, b, Reverse(rank(index, gain))));
    ranked.dedup_by_key(|&mut (_, (a, b, _))| (a, b));
    ranked.sort();
    edges.extend(ranked.iter().map(|&(_, edge)| edge));
}

/// The edges out of each vertex.
pub fn exits(n: usize, edges: &[Edge]) -> Vec<Vec<Edge>> {
    let mut exits = vec![Vec::new(); n + 1];
    for &edge in edges {
        exits[edge.0].push(edge);
    }
    exits
}

/// Depth-first search. Gives each vertex that `root` can reach its depth, and the others 0.
pub fn depths(exits: &[Vec<Edge>], root: usize) -> Vec<usize> {
    let (mut depths, mut stack) = (vec![0; exits.len()], vec![(root, 1)]);
    while let Some((vertex, depth)) = stack.pop() {
        if depths[vertex] == 0 {
            depths[vertex] = depth;
            stack.extend(exits[vertex].iter().map(|&(_, next, _)| (next, depth + 1)));
        }
    }
    depths
}

struct StackOverflow;

struct Solver {
    mistake: Option<Mistake>,
    n: usize,
    sweeps: usize,
    has_two_arrays: bool,
    is_guarded: bool,
    spares_settled: bool,
    /// Those that pruning kept, in the order of a sweep, and by the vertex that they leave.
    edges: Vec<Edge>,
    exits: Vec<Vec<Edge>>,
    /// The greatest gain so far on a walk to each vertex.
    best: Vec<i64>,
    minus_infinity: i64,
}

impl Solver {
    fn new(
        n: usize,
        mut edges: Vec<Edge>,
        mistake: Option<Mistake>,
        style: &[Habit],
    ) -> Result<Self, StackOverflow> {
        let reversed: Vec<_> = edges.iter().map(|&(a, b, gain)| (b, a, gain)).collect();
        let unpruned = exits(n, &edges);
        let (from_start, from_goal) = (depths(&unpruned, 1), depths(&unpruned, n));
        let to_goal = depths(&exits(n, &reversed), n);
        if let Some(RecursionFailsAt(depth)) = mistake
            && from_start.contains(&depth)
        {
            return Err(StackOverflow);
        }
        let is_kept = |v: usize| match mistake {
            Some(NoPruning | WatchesGoal | WatchesGoalLonger(_)) => true,
            Some(SpreadsMarks(_) | TriesOneVertex) => true,
            Some(PrunesForwardOnly) => from_start[v] > 0,
            Some(RelaxesUnreached | RelaxesFrom(_)) => to_goal[v] > 0,
            Some(KeepsWhatGoalReaches) if from_goal[v] > 0 => true,
            _ => from_start[v] > 0 && to_goal[v] > 0,
        };
        edges.retain(|&(a, b, _)| is_kept(a) && is_kept(b));
        let counts = |&v: &usize| is_kept(v) || !style.contains(&CountsKept);

        let minus_infinity = match mistake {
            Some(MinusInfinity(value) | RelaxesFrom(value)) => value,
            _ => i64::MIN / 2,
        };
        let mut best = vec![minus_infinity; n + 1];
        best[1] = 0;
        Ok(Self {
            mistake,
            n,
            sweeps: (1..=n).filter(counts).count(),
            has_two_arrays: style.contains(&TwoArrays),
            is_guarded: !style.contains(&Unguarded)
                && !matches!(mistake, Some(RelaxesUnreached | RelaxesFrom(_))),
            spares_settled: style.contains(&SparesSettled),
            exits: exits(n, &edges),
            edges,
            best,
            minus_infinity,
        })
    }

    /// Fills in `best`, and returns whether scores have no limit.
    fn search(&mut self) -> bool {
        let n = self.n;
        let improved = match self.mistake {
            Some(SettlesOnce) => {
                self.settle_each_vertex_once();
                return false;
            }
            Some(CountsImprovements) => return self.queue_improves_a_vertex_over_n_times(),
            Some(OneSweepShort) => self.sweep(self.sweeps - 1),
            Some(Sweeps(count)) => self.sweep(count),
            _ => self.sweep(self.sweeps),
        };
        let reaches = |a: usize, b: usize| depths(&self.exits, a)[b] > 0;
        let has_edge = |test: &dyn Fn(&Edge) -> bool| self.edges.iter().any(test);
        let closes_at_zero = |&(a, b, gain): &Edge| b == 1 && self.best[a] + gain == 0;
        let lies_on_cycle_and_gains = |&(a, b, gain): &Edge| gain > 0 && reaches(b, a);
        match self.mistake {
            Some(ZeroCycleAtStartPays) if has_edge(&closes_at_zero) => true,
            Some(ZeroLoopPays) if has_edge(&|&(a, b, gain)| a == b && gain == 0) => true,
            Some(OneGainingEdgePays) => has_edge(&lies_on_cycle_and_gains),
            Some(PlusInfinity(limit)) if self.best.iter().any(|&value| value > limit) => true,
            Some(WatchesStart) => self.best[1] > 0,
            Some(WatchesGoalOnce) => improved.contains(&n),
            Some(WatchesGoal) => self.goal_changes_in(n),
            // On a large game it gives up sooner, as a solution with a time limit must.
            Some(WatchesGoalLonger(sweeps)) if n > 100 => {
                self.goal_changes_in(sweeps.min(10_000_000 / self.edges.len()))
            }
            Some(WatchesGoalLonger(sweeps)) => self.goal_changes_in(sweeps),
            Some(SpreadsMarks(passes)) => self.marks_reach_goal(&improved, passes),
            Some(TriesOneVertex) => improved.first().is_some_and(|&v| reaches(v, n)),
            // A cycle out of reach is rightly ignored here, so only the made-up values are at fault.
            Some(RelaxesFrom(_)) => {
                let from_start = depths(&self.exits, 1);
                improved.iter().any(|&v| from_start[v] > 0)
            }
            _ => !improved.is_empty(),
        }
    }

    /// Returns whether the edge, left with the value `tail`, improved the vertex that it enters.
    fn relax(&mut self, tail: i64, (_, b, gain): Edge) -> bool {
        let sum = tail.wrapping_add(gain);
        let offer = match self.mistake {
            _ if self.is_guarded && tail == self.minus_infinity => return false,
            Some(ClampsEveryStep) => sum.max(0),
            Some(SumsIn32Bits) => (sum as i32).into(),
            Some(SumsInSinglePrecision) => sum as f32 as i64,
            _ => sum,
        };
        let improves = offer > self.best[b];
        if improves {
            self.best[b] = offer;
        }
        improves
    }

    /// Sweeps `count` times, or until nothing improves. Returns what the last sweep improved.
    ///
    /// An edge is worth another try only once its tail has improved, so a sweep skips the edges before
    /// the first such and after the last. That changes no value, and makes the long chains quick.
    fn sweep(&mut self, count: usize) -> Vec<usize> {
        let (mut first, mut end) = (vec![usize::MAX; self.n + 1], vec![0; self.n + 1]);
        for (index, &(a, _, _)) in self.edges.iter().enumerate() {
            (first[a], end[a]) = (first[a].min(index), index + 1);
        }
        let (mut improved, mut next) = (Vec::new(), 0..self.edges.len());
        for _ in 0..count {
            improved.clear();
            let before = self.has_two_arrays.then(|| self.best.clone());
            let mut due = mem::replace(&mut next, self.edges.len()..0);
            while let Some(index) = due.next() {
                let edge @ (a, b, _) = self.edges[index];
                if self.relax(before.as_ref().unwrap_or(&self.best)[a], edge) {
                    improved.push(b);
                    due.end = due.end.max(end[b]);
                    next = next.start.min(first[b])..next.end.max(end[b]);
                }
            }
            if improved.is_empty() {
                break;
            }
        }
        improved
    }

    fn goal_changes_in(&mut self, sweeps: usize) -> bool {
        let before = self.best[self.n];
        self.sweep(sweeps);
        self.best[self.n] != before
    }

    fn marks_reach_goal(&self, improved: &[usize], passes: usize) -> bool {
        let mut is_marked = vec![false; self.n + 1];
        improved.iter().for_each(|&v| is_marked[v] = true);
        for _ in 0..passes {
            for &(a, b, _) in &self.edges {
                is_marked[b] |= is_marked[a];
            }
        }
        is_marked[self.n]
    }

    /// Relaxes the edges out of a vertex, and reports each improvement: the vertex and its new value.
    fn scan(&mut self, vertex: usize, mut report: impl FnMut(usize, i64)) {
        for index in 0..self.exits[vertex].len() {
            let edge @ (_, b, _) = self.exits[vertex][index];
            if self.relax(self.best[vertex], edge) {
                report(b, self.best[b]);
            }
        }
    }

    fn settle_each_vertex_once(&mut self) {
        let (mut waiting, mut is_settled) = (BinaryHeap::from([(0, 1)]), vec![false; self.n + 1]);
        while let Some((_, vertex)) = waiting.pop() {
            if !mem::replace(&mut is_settled[vertex], true) {
                self.exits[vertex].retain(|edge| !(self.spares_settled && is_settled[edge.1]));
                self.scan(vertex, |next, value| waiting.push((value, next)));
            }
        }
    }

    fn queue_improves_a_vertex_over_n_times(&mut self) -> bool {
        let (mut queue, mut is_queued) = (VecDeque::from([1]), vec![false; self.n + 1]);
        let (mut counts, mut most) = (vec![0; self.n + 1], 0);
        while most <= self.n
            && let Some(vertex) = queue.pop_front()
        {
            is_queued[vertex] = false;
            self.scan(vertex, |next, _| {
                counts[next] += 1;
                most = most.max(counts[next]);
                if !mem::replace(&mut is_queued[next], true) {
                    queue.push_back(next);
                }
            });
        }
        most > self.n
    }
}

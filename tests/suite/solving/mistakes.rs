//! Did your solution fail a case in `tests/cases`? Find the case's name in the table.
//!
//! A row names a mistake that fails the case. Yours may be another, or may print something else.
//! Below the table is a plain solver that can be told to make each mistake, and a test that it then
//! prints what the row says. It shares no code with the program.
//!
//! An edge gains C - P. A sweep relaxes every edge once, in the order of the file. To prune is to keep
//! only the vertices that 1 can reach and that can reach N. A loop is an edge from a vertex to itself.

use crate::common::model::{Edge, Game};
use crate::common::read_case;
use Mistake::*;
use std::collections::VecDeque;

/// The case, the mistake's name, what the solver then prints, and the mistake in words.
/// A comment gives the shape of each game that is too large to take in at a glance.
#[rustfmt::skip]
const TABLE: &[(&str, Mistake, &str, &str)] = &[
    // ---- The graph ----

    ("cycle_cannot_reach_goal", PrunesForwardOnly, "-1",
        "Prunes only by what 1 can reach."),
    ("cycle_unreachable_from_start", PrunesBackwardOnly, "-1",
        "Prunes only by what can reach N, so it relaxes edges that no walk gets to."),
    ("loops_before_start_and_after_goal", KeepsWhatGoalReaches, "-1",
        "Counts a cycle that N can reach, though no walk comes back from it to N."),
    ("sample2", EndsAtGoal, "90",
        "Ends the walk on first reaching N."),
    ("cycle_through_goal_overlaps_zero_gain_cycle", EndsAtGoal, "0",
        "Ends the walk on first reaching N, so it misses a cycle that leaves N and comes back."),
    ("cycle_through_start", NeverReturnsToStart, "5",
        "Drops the edges that lead back to vertex 1 from another vertex."),
    ("loop_at_start", MissesLoopAtStart, "0",
        "Misses a loop at vertex 1."),
    ("parallel_edges_best_in_the_middle", KeepsFirstParallel, "1",
        "Keeps only the first of parallel edges."),
    ("parallel_edges_best_in_the_middle", KeepsLastParallel, "1",
        "Keeps only the last of parallel edges, as a matrix or a map does when it is overwritten."),
    ("zero_gain_loops_and_first_step", ZeroIsNoEdge, "0",
        "Takes a gain of 0 to mean that there is no edge."),

    // ---- The score ----

    ("sample1", NoToll, "50",
        "Adds up C, where an edge gains C - P."),
    ("sample3", NoClamp, "-9",
        "Does not clamp the score at 0."),
    ("losses_before_a_gain", ClampsEveryStep, "15",
        "Clamps at 0 after every step, though the toll is paid once, at the end."),
    ("single_edge_loses_one", LossOfOneIsUnbounded, "-1",
        "Lets -1 stand for \"no limit\" before the clamp, when a best gain can still be -1."),
    ("poor_first_step_on_best_route", SettlesOnce, "4",
        "Settles each vertex once, as Dijkstra does."),
    ("poor_first_step_on_best_route", BestOfAnyVertex, "20",
        "Prints the best value of any vertex, though the walk must end at N."),
    ("zero_gain_cycle_through_start", ZeroCycleAtStartPays, "-1",
        "Takes a cycle of gain 0 through vertex 1 for a profitable one."),
    ("zero_gain_loops_and_first_step", ZeroLoopPays, "-1",
        "Takes a loop of gain 0 for a profitable one."),
    ("zero_gain_cycle", OneGainingEdgePays, "-1",
        "Takes a cycle for a profitable one if some edge of it gains."),

    // ---- The test for -1 ----

    ("chain_listed_backwards", OneSweepShort, "-1",
        "Says -1 if sweep N - 1 still improves a vertex. A route may need N - 1 sweeps."),
    ("cycle_between_start_and_goal", WatchesStart, "7",
        "Says -1 only if vertex 1 rises above 0. A cycle need not lead back there."),
    ("small_gain_cycle_beside_rich_edge", WatchesGoal, "99990",
        "Does not prune, and says -1 only if N's value changes in N further sweeps."),
    ("small_gain_loop_behind_shortcut", SpreadsMarks(1), "990",
        "Does not prune, marks what sweep N improves, and spreads the marks in only one pass."),
    ("loop_that_counts_between_dead_ends", TriesOneVertex, "990",
        "Does not prune, and asks only of the first vertex that sweep N improves if it can reach N."),
    ("parallel_edges_best_in_the_middle", CountsImprovements, "-1",
        "Works from a queue, and says -1 once a vertex has improved more than N times."),
    ("many_routes_and_no_cycle", CountsImprovements, "-1",
        "Counts a queue's improvements likewise. They can pass N even with no parallel edges."),
    // A cycle that gains 1, then 37 edges in a chain to N that each lose 99,998; 1 -> N gains 1.
    ("small_gain_cycle_before_losing_chain", WatchesGoalLonger, "1",
        "Does not prune, and watches N's value for up to 200,000 further sweeps or 10^8 relaxations."),
    // 1 -> 2499 -> 2498 -> ... -> 2 -> 2500, last edge first; each edge gains 99,999.
    ("longest_chain_listed_backwards", Sweeps(1_000), "-1",
        "Says -1 if sweep 1,000 still improves a vertex."),
    // 1 -> 2 -> ... -> 2500 -> 1, last edge first; that edge gains 1, and the others 0.
    ("longest_ring_gains_one", WatchesGoalOnce, "0",
        "Says -1 only if sweep N improves vertex N itself."),
    // 1 -> 2 -> ... -> 2500, last edge first, each losing 99,998; 2 -> 2 and 1 -> 1250 gain 1.
    ("small_gain_loop_far_behind_shortcut", SpreadsMarks(1_000), "0",
        "Does not prune, marks what sweep N improves, and spreads the marks in only 1,000 passes."),

    // ---- The machine ----

    ("rich_loops_pass_32_bits", SumsIn32Bits, "2147400001",
        "Sums in 32 bits. Scores fit, but sweeps round a profitable cycle go far beyond them."),
    // 1 -> 2 -> ... -> 250 -> 1; each edge gains 100,000.
    ("rich_ring_passes_32_bits", SumsIn32Bits, "2124900000",
        "Sums in 32 bits, which overflow here with no loops or parallel edges."),
    ("longest_chain_listed_backwards", SumsInSinglePrecision, "249899824",
        "Sums in single-precision floating point."),
    // 1 -> 2 -> ... -> 2500, each edge losing 99,998; 2500 -> 2500 gains 1.
    ("loop_after_longest_losing_chain", MinusInfinity(-100_000_000), "0",
        "Uses -10^8 for minus infinity. A walk can lose nearly 2.5 * 10^8 on its way to a cycle."),
    ("rich_loops_out_of_reach", RelaxesFrom(-1_000_000_000), "-1",
        "Uses -10^9 for minus infinity, and relaxes edges from unreached vertices too."),
    ("rich_ring_out_of_reach", RelaxesFrom(-2_000_000_000), "-1",
        "Relaxes edges from unreached vertices at -2 * 10^9. Merging parallel edges is no cure."),
    // 4,998 loops at vertex 2, and 2 -> 2500, each gaining 100,000; 1 -> 2500 gains 7.
    ("most_rich_loops_out_of_reach", RelaxesFrom(-1_000_000_000_000), "-1",
        "Relaxes edges from unreached vertices at -10^12, which N sweeps can still make up."),
    ("losses_before_a_gain", RelaxesFrom(i64::MIN), "0",
        "Relaxes edges from unreached vertices at the least 64-bit integer, so a loss wraps round."),
    ("longest_chain_listed_backwards", RecursionFailsAt(1_000), CRASH,
        "Searches by recursion that fails at depth 1,000, as Python's does by default."),
    // Each v -> v + 2, and 1 -> 2500 three times, gains 1; then each v -> v + 1 gains 100,000.
    ("largest_game_with_greatest_score", KeepsEdges(2_500), "1",
        "Has room for only 2,500 edges, where M may be 5,000."),
    ("largest_game_with_greatest_score", PlusInfinity(200_000_000), "-1",
        "Says -1 once a value passes 2 * 10^8. A score may be as great as 249,900,000."),
];

#[test]
fn every_mistake_fails_its_case_as_the_table_says() {
    for &(case, mistake, printed, words) in TABLE {
        let [input, answer] = read_case(case);
        let output = solve(&Game::parse(&input), Some(mistake));
        assert_ne!(output, answer.trim(), "{case} does not expose: {words}");
        assert_eq!(output, printed, "{case}: {words}");
    }
}

#[derive(Clone, Copy)]
pub enum Mistake {
    PrunesForwardOnly,
    PrunesBackwardOnly,
    KeepsWhatGoalReaches,
    EndsAtGoal,
    NeverReturnsToStart,
    MissesLoopAtStart,
    KeepsFirstParallel,
    KeepsLastParallel,
    ZeroIsNoEdge,
    NoToll,
    NoClamp,
    ClampsEveryStep,
    LossOfOneIsUnbounded,
    SettlesOnce,
    BestOfAnyVertex,
    ZeroCycleAtStartPays,
    ZeroLoopPays,
    OneGainingEdgePays,
    OneSweepShort,
    Sweeps(usize),
    WatchesStart,
    WatchesGoalOnce,
    WatchesGoal,
    WatchesGoalLonger,
    SpreadsMarks(usize),
    TriesOneVertex,
    CountsImprovements,
    SumsIn32Bits,
    SumsInSinglePrecision,
    MinusInfinity(i64),
    RelaxesFrom(i64),
    PlusInfinity(i64),
    RecursionFailsAt(usize),
    KeepsEdges(usize),
}

const CRASH: &str = "nothing: it crashes";

struct StackOverflow;

/// Prunes, sweeps N times, and says -1 if sweep N improved a vertex. Here and below, whatever names
/// a mistake is the wrong way, and the rest is the right one.
pub fn solve(game: &Game, mistake: Option<Mistake>) -> String {
    let Ok(mut solver) = Solver::new(game, mistake) else {
        return CRASH.to_owned();
    };
    let is_unbounded = solver.search();
    let best = solver.best[game.n];
    let answer = match mistake {
        _ if is_unbounded => -1,
        Some(NoClamp) => best,
        Some(LossOfOneIsUnbounded) if best == -1 => -1,
        Some(BestOfAnyVertex) => *solver.best.iter().max().unwrap(),
        _ => best.max(0),
    };
    answer.to_string()
}

/// The edges, each with its gain in place of its coins.
fn read_edges(game: &Game, mistake: Option<Mistake>) -> Vec<Edge> {
    let toll = match mistake {
        Some(NoToll) => 0,
        _ => game.toll,
    };
    let mut edges = Vec::new();
    for (index, &(a, b, coins)) in game.edges.iter().enumerate() {
        let is_parallel = |other: &Edge| (other.0, other.1) == (a, b);
        let is_dropped = match mistake {
            Some(EndsAtGoal) => a == game.n,
            Some(NeverReturnsToStart) => a != 1 && b == 1,
            Some(MissesLoopAtStart) => a == 1 && b == 1,
            Some(KeepsFirstParallel) => game.edges[..index].iter().any(is_parallel),
            Some(KeepsLastParallel) => game.edges[index + 1..].iter().any(is_parallel),
            Some(ZeroIsNoEdge) => coins == toll,
            Some(KeepsEdges(room)) => index >= room,
            _ => false,
        };
        if !is_dropped {
            edges.push((a, b, coins - toll));
        }
    }
    edges
}

/// Depth-first search. Gives each vertex that `root` can reach its depth, and the others 0.
pub fn depths(n: usize, edges: &[Edge], root: usize) -> Vec<usize> {
    let mut successors = vec![Vec::new(); n + 1];
    for &(a, b, _) in edges {
        successors[a].push(b);
    }
    let (mut depths, mut stack) = (vec![0; n + 1], vec![(root, 1)]);
    while let Some((vertex, depth)) = stack.pop() {
        if depths[vertex] == 0 {
            depths[vertex] = depth;
            stack.extend(successors[vertex].iter().map(|&next| (next, depth + 1)));
        }
    }
    depths
}

struct Solver {
    mistake: Option<Mistake>,
    n: usize,
    /// Those that pruning kept.
    edges: Vec<Edge>,
    /// The greatest gain so far on a walk to each vertex.
    best: Vec<i64>,
    minus_infinity: i64,
}

impl Solver {
    fn new(game: &Game, mistake: Option<Mistake>) -> Result<Self, StackOverflow> {
        let (n, mut edges) = (game.n, read_edges(game, mistake));
        let reversed: Vec<_> = edges.iter().map(|&(a, b, gain)| (b, a, gain)).collect();
        let (from_start, to_goal) = (depths(n, &edges, 1), depths(n, &reversed, n));
        if let Some(RecursionFailsAt(depth)) = mistake
            && from_start.contains(&depth)
        {
            return Err(StackOverflow);
        }
        let from_goal = depths(n, &edges, n);
        let is_kept = |v: usize| match mistake {
            Some(WatchesGoal | WatchesGoalLonger | SpreadsMarks(_) | TriesOneVertex) => true,
            Some(PrunesForwardOnly) => from_start[v] > 0,
            Some(PrunesBackwardOnly | RelaxesFrom(_)) => to_goal[v] > 0,
            Some(KeepsWhatGoalReaches) if from_goal[v] > 0 => true,
            _ => from_start[v] > 0 && to_goal[v] > 0,
        };
        edges.retain(|&(a, b, _)| is_kept(a) && is_kept(b));

        let minus_infinity = match mistake {
            Some(MinusInfinity(value) | RelaxesFrom(value)) => value,
            _ => i64::MIN / 2,
        };
        let mut best = vec![minus_infinity; n + 1];
        best[1] = 0;
        Ok(Self {
            mistake,
            n,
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
            Some(OneSweepShort) => self.sweep(n - 1),
            Some(Sweeps(count)) => self.sweep(count),
            _ => self.sweep(n),
        };
        let reaches = |a: usize, b: usize| depths(n, &self.edges, a)[b] > 0;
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
            Some(WatchesGoalLonger) => {
                self.goal_changes_in((100_000_000 / self.edges.len()).max(200_000))
            }
            Some(SpreadsMarks(passes)) => self.marks_reach_goal(&improved, passes),
            Some(TriesOneVertex) => improved.first().is_some_and(|&v| reaches(v, n)),
            // A cycle out of reach is rightly ignored here, so only the made-up values are at fault.
            Some(RelaxesFrom(_)) => improved.iter().any(|&v| reaches(1, v)),
            _ => !improved.is_empty(),
        }
    }

    /// Returns whether the edge improved the vertex that it enters.
    fn relax(&mut self, (a, b, gain): Edge) -> bool {
        let sum = self.best[a].wrapping_add(gain);
        let offer = match self.mistake {
            Some(PrunesBackwardOnly | RelaxesFrom(_)) => sum,
            _ if self.best[a] == self.minus_infinity => return false,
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
    fn sweep(&mut self, count: usize) -> Vec<usize> {
        let mut improved = Vec::new();
        for _ in 0..count {
            improved.clear();
            for index in 0..self.edges.len() {
                if self.relax(self.edges[index]) {
                    improved.push(self.edges[index].1);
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
        let mut is_marked: Vec<_> = (0..=self.n).map(|v| improved.contains(&v)).collect();
        for _ in 0..passes {
            for &(a, b, _) in &self.edges {
                is_marked[b] |= is_marked[a];
            }
        }
        is_marked[self.n]
    }

    /// Relaxes the edges out of a vertex, and returns a vertex for each improvement.
    fn scan(&mut self, vertex: usize) -> Vec<usize> {
        let mut edges = self.edges.clone();
        edges.retain(|&edge| edge.0 == vertex && self.relax(edge));
        edges.iter().map(|&(_, b, _)| b).collect()
    }

    fn settle_each_vertex_once(&mut self) {
        let mut waiting: Vec<_> = (1..=self.n).collect();
        while let Some(&vertex) = waiting.iter().max_by_key(|&&v| self.best[v]) {
            waiting.retain(|&v| v != vertex);
            self.scan(vertex);
        }
    }

    fn queue_improves_a_vertex_over_n_times(&mut self) -> bool {
        let (mut queue, mut counts) = (VecDeque::from([1]), vec![0; self.n + 1]);
        while let Some(vertex) = queue.pop_front() {
            for next in self.scan(vertex) {
                counts[next] += 1;
                if counts[next] > self.n {
                    return true;
                }
                if !queue.contains(&next) {
                    queue.push_back(next);
                }
            }
        }
        false
    }
}

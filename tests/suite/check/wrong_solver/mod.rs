//! A plain solver that can be told to make each mistake. It shares no code with the program.
//!
//! It prunes, sweeps the edges N times in the order of the file, and says -1 if sweep N improved a
//! vertex. Whatever names a mistake is the wrong way, and the rest is the right one.

pub mod faults;
pub mod graph;
mod values;

use crate::common::model::{Edge, Game};
use faults::{Beyond, Fault, Fault::*, Habit::*, Passes, Search, Style};
use graph::Exits;
use values::{MARKED, Memory, Rules, Sums, Values};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Outcome {
    Prints(i64),
    /// A score that hangs on the count of sweeps or on the setting. Another solution with the same
    /// mistake may well print another.
    HappensToPrint(i64),
    Crashes,
}

impl Outcome {
    pub fn printed(self) -> Option<i64> {
        match self {
            Self::Prints(number) | Self::HappensToPrint(number) => Some(number),
            Self::Crashes => None,
        }
    }
}

/// Solves one game, in as many ways as it is asked to.
pub struct Solver<'a> {
    game: &'a Game,
    memory: Memory,
}

impl<'a> Solver<'a> {
    pub fn of(game: &'a Game) -> Self {
        let memory = Memory::default();
        Self { game, memory }
    }

    pub fn solve(&mut self, fault: Option<Fault>, style: Style) -> Outcome {
        let n = self.game.n;
        let mut edges = graph::read(self.game, fault, style);
        if self.crashes(fault, &edges) {
            return Outcome::Crashes;
        }
        let kept = prune(n, &mut edges, fault, style);
        let sweeps = if style.contains(&CountsKept) { kept } else { n };
        let mut values = starting_values(n, edges, fault, style);
        if self.finds_cycle(&mut values, sweeps, fault) {
            return Outcome::Prints(-1);
        }

        let best = values.best[n];
        let score = match fault {
            Some(NoClamp) => best,
            Some(LossOfOneIsUnbounded) if best == -1 => -1,
            Some(BestOfAnyVertex) => *values.best.iter().max().unwrap(),
            _ => best.max(0),
        };
        let hangs_on_setting = matches!(
            fault,
            Some(NeverUnbounded | MinusInfinity(_) | KeepsEdges(..))
        );
        if hangs_on_setting || values.improved_by_a_sweep().contains(&n) {
            return Outcome::HappensToPrint(score);
        }
        Outcome::Prints(score)
    }

    fn crashes(&self, fault: Option<Fault>, edges: &[Edge]) -> bool {
        let n = self.game.n;
        match fault {
            Some(KeepsEdges(room, Beyond::Crashes)) => self.game.edges.len() > room,
            Some(RecursionFailsAt(depth, Search::Forward)) => {
                Exits::new(n, edges).depths(1).contains(&depth)
            }
            Some(RecursionFailsAt(depth, Search::Backward)) => {
                Exits::reversed(n, edges).depths(n).contains(&depth)
            }
            _ => false,
        }
    }

    /// Improves the values as far as the solver would, and returns whether it then says -1.
    fn finds_cycle(&mut self, values: &mut Values, sweeps: usize, fault: Option<Fault>) -> bool {
        let n = self.game.n;
        let sweeps = match fault {
            Some(SettlesOnce(settled)) => {
                values.settle_each_vertex_once(settled);
                return false;
            }
            Some(CountsImprovements) => return self.memory.queue_improves_a_vertex_over(n, values),
            Some(SpreadsMarks(passes, _)) => return self.marks_reach_goal(values, sweeps, passes),
            Some(OneSweepShort) => sweeps - 1,
            Some(Sweeps(count)) => count,
            _ => sweeps,
        };
        self.memory.sweep(values, sweeps.saturating_sub(1));
        let improved = values.improved_by_a_sweep();

        let reached_from = |root| Exits::new(n, &values.edges).depths(root);
        let has_edge = |test: &dyn Fn(&Edge) -> bool| values.edges.iter().any(test);
        let closes_at_zero = |&(a, b, gain): &Edge| b == 1 && values.best[a] + gain == 0;
        match fault {
            Some(ZeroCycleAtStartPays) if has_edge(&closes_at_zero) => true,
            Some(ZeroLoopPays) if has_edge(&|&(a, b, gain)| a == b && gain == 0) => true,
            Some(OneGainingEdgePays) => has_gaining_edge_on_a_cycle(n, &values.edges),
            Some(PlusInfinity(limit)) if values.best.iter().any(|&value| value > limit) => true,
            Some(AlwaysUnbounded) => {
                has_edge(&|&(a, b, gain)| values.best[a] + gain >= values.best[b])
            }
            Some(NeverUnbounded) => false,
            Some(WatchesStart) => values.best[1] > 0,
            Some(WatchesGoalOnce) => improved.contains(&n),
            Some(WatchesGoal(passes)) => self.goal_changes_in(values, passes.count(sweeps)),
            // On a large game it gives up sooner, as a solution with a time limit must.
            Some(WatchesGoalLonger(more)) if n > 100 => {
                self.goal_changes_in(values, more.min(5_000))
            }
            Some(WatchesGoalLonger(more)) => self.goal_changes_in(values, more),
            Some(TriesOneVertex) => improved.first().is_some_and(|&v| reached_from(v)[n] > 0),
            // A cycle out of reach is rightly ignored here, so only the made-up values are at fault.
            Some(RelaxesFrom(_)) => {
                let from_start = reached_from(1);
                improved.iter().any(|&v| from_start[v] > 0)
            }
            _ => !improved.is_empty(),
        }
    }

    fn goal_changes_in(&mut self, values: &mut Values, sweeps: usize) -> bool {
        let before = values.best[self.game.n];
        self.memory.sweep(values, sweeps);
        values.best[self.game.n] != before
    }

    fn marks_reach_goal(&mut self, values: &mut Values, sweeps: usize, passes: Passes) -> bool {
        self.memory.sweep(values, sweeps - 1);
        let mut marks = values.clone();
        marks.rules.sums = Sums::Marks;
        marks.sweep(passes.count(sweeps));
        marks.best[self.game.n] == MARKED
    }
}

/// Returns the count of vertices kept.
fn prune(n: usize, edges: &mut Vec<Edge>, fault: Option<Fault>, style: Style) -> usize {
    let exits = Exits::new(n, edges);
    let (from_start, from_goal) = (exits.depths(1), exits.depths(n));
    let to_goal = Exits::reversed(n, edges).depths(n);
    let is_kept = |v: usize| match fault {
        Some(NoPruning) => true,
        // These have their own way to ignore a cycle that cannot reach N.
        Some(WatchesGoal(_) | WatchesGoalLonger(_) | SpreadsMarks(..) | TriesOneVertex) => {
            from_start[v] > 0 || !style.contains(&Unguarded)
        }
        Some(PrunesForwardOnly) => from_start[v] > 0,
        Some(RelaxesUnreached | RelaxesFrom(_)) => to_goal[v] > 0,
        Some(KeepsWhatGoalReaches) if from_goal[v] > 0 => true,
        _ => from_start[v] > 0 && to_goal[v] > 0,
    };
    let is_kept = Vec::from_iter((0..=n).map(is_kept));
    edges.retain(|&(a, b, _)| is_kept[a] && is_kept[b]);
    is_kept[1..].iter().filter(|&&is_kept| is_kept).count()
}

fn starting_values(n: usize, edges: Vec<Edge>, fault: Option<Fault>, style: Style) -> Values {
    let minus_infinity = match fault {
        Some(MinusInfinity(value) | RelaxesFrom(value)) => value,
        _ => i64::MIN / 2,
    };
    let is_unguarded =
        style.contains(&Unguarded) || matches!(fault, Some(RelaxesUnreached | RelaxesFrom(_)));
    let rules = Rules {
        sums: match fault {
            Some(ClampsEveryStep) => Sums::Clamped,
            Some(SumsIn32Bits) => Sums::In32Bits,
            Some(SumsInSinglePrecision) => Sums::InSinglePrecision,
            _ => Sums::Exact,
        },
        has_two_arrays: style.contains(&TwoArrays),
        guard: (!is_unguarded).then_some(minus_infinity),
    };
    let mut best = vec![minus_infinity; n + 1];
    best[1] = 0;
    Values { rules, edges, best }
}

/// Takes off vertices that no edge enters, which lie on no cycle, and searches only from what is left.
fn has_gaining_edge_on_a_cycle(n: usize, edges: &[Edge]) -> bool {
    let exits = Exits::new(n, edges);
    let mut entries = vec![0; n + 1];
    edges.iter().for_each(|&(_, b, _)| entries[b] += 1);
    let mut sources = Vec::from_iter((1..=n).filter(|&v| entries[v] == 0));
    while let Some(source) = sources.pop() {
        for &(_, b, _) in exits.of(source) {
            entries[b] -= 1;
            sources.extend((entries[b] == 0).then_some(b));
        }
    }
    let is_one = |&(a, b, gain): &Edge| gain > 0 && entries[a] > 0 && exits.depths(b)[a] > 0;
    edges.iter().any(is_one)
}

//! The mistakes that the wrong solver can make, and the styles in which it can be written.

use Fault::*;
use Habit::*;
use Passes::*;
use Root::*;

/// A variant is named for its row in the check's table. What it holds is a setting.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fault {
    NoPruning,
    PrunesForwardOnly,
    RelaxesUnreached,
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
    SettlesOnce(Settled),
    BestOfAnyVertex,
    ZeroCycleAtStartPays,
    ZeroLoopPays,
    OneGainingEdgePays,
    AlwaysUnbounded,
    NeverUnbounded,
    OneSweepShort,
    Sweeps(usize),
    WatchesStart,
    WatchesGoalOnce,
    WatchesGoal(Passes),
    WatchesGoalLonger(usize),
    /// No pruning, N - 1 sweeps, then passes that go on relaxing, mark what improves and spread the marks.
    SpreadsMarks(Passes, Root),
    TriesOneVertex,
    CountsImprovements,
    SumsIn32Bits,
    SumsInSinglePrecision,
    MinusInfinity(i64),
    RelaxesFrom(i64),
    PlusInfinity(i64),
    RecursionFailsAt(usize, Search),
    KeepsEdges(usize, Beyond),
}

/// Whether edges into a settled vertex are still relaxed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Settled {
    Relaxed,
    Spared,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Passes {
    Only(usize),
    OneShort,
    TimesN(usize),
}

impl Passes {
    pub fn count(self, n: usize) -> usize {
        match self {
            Self::Only(count) => count,
            Self::OneShort => n - 1,
            Self::TimesN(times) => times * n,
        }
    }
}

/// Where the sweeps start. From the goal, they run along reversed edges.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Root {
    Start,
    Goal,
}

/// Which of the two searches for pruning is recursive.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Search {
    Forward,
    Backward,
}

/// What becomes of an edge for which there is no room.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Beyond {
    Lost,
    Crashes,
}

/// Each mistake, in the settings that fail different cases.
#[rustfmt::skip]
pub const FAULTS: &[Fault] = &[
    NoPruning, PrunesForwardOnly, RelaxesUnreached, KeepsWhatGoalReaches,
    EndsAtGoal, NeverReturnsToStart, MissesLoopAtStart,
    KeepsFirstParallel, KeepsLastParallel, ZeroIsNoEdge,
    NoToll, NoClamp, ClampsEveryStep, LossOfOneIsUnbounded,
    SettlesOnce(Settled::Relaxed), SettlesOnce(Settled::Spared),
    BestOfAnyVertex, ZeroCycleAtStartPays, ZeroLoopPays, OneGainingEdgePays,
    AlwaysUnbounded, NeverUnbounded, OneSweepShort, Sweeps(1_000),
    WatchesStart, WatchesGoalOnce, WatchesGoal(TimesN(1)), WatchesGoal(TimesN(2)),
    WatchesGoalLonger(5_000), WatchesGoalLonger(200_000),
    SpreadsMarks(Only(2), Start), SpreadsMarks(Only(1_000), Start), SpreadsMarks(OneShort, Start),
    TriesOneVertex, CountsImprovements,
    SumsIn32Bits, SumsInSinglePrecision,
    MinusInfinity(-10_000_000), MinusInfinity(-100_000_000),
    RelaxesFrom(-1_000_000_000), RelaxesFrom(-1_000_000_000_000), RelaxesFrom(i64::MIN),
    PlusInfinity(200_000_000),
    RecursionFailsAt(1_000, Search::Forward), RecursionFailsAt(1_000, Search::Backward),
    RecursionFailsAt(1_700, Search::Forward), RecursionFailsAt(1_700, Search::Backward),
    KeepsEdges(1_000, Beyond::Lost), KeepsEdges(2_500, Beyond::Lost),
    KeepsEdges(1_000, Beyond::Crashes), KeepsEdges(2_505, Beyond::Crashes),
];

impl Fault {
    pub fn name(self) -> String {
        let label = format!("{self:?}");
        label.split('(').next().unwrap().to_owned()
    }
}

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
    /// Relaxes an edge without asking whether its tail has been reached, and prunes to make up for it.
    Unguarded,
    /// Takes the last row first. By vertex, that is the order of head-and-next lists.
    Backwards,
}

pub type Style = &'static [Habit];

/// Every mistake is made in each of these: plainly, under one habit, and under one common pair.
pub const STYLES: &[Style] = &[
    &[],
    &[ByVertex],
    &[TwoArrays],
    &[MergesParallels],
    &[CountsKept],
    &[Unguarded],
    &[ByVertex, CountsKept],
];

/// Mistakes made in another order of the edges too, where the check needs that to name them rightly.
pub const REORDERED: &[(Fault, Style)] = &[
    (SpreadsMarks(Only(1_000), Start), &[Backwards]),
    (SpreadsMarks(Only(1_000), Start), &[ByVertex, Backwards]),
    (SpreadsMarks(Only(1_000), Goal), &[]),
    (SpreadsMarks(OneShort, Start), &[Backwards]),
    (SpreadsMarks(OneShort, Start), &[ByVertex, Backwards]),
    (SpreadsMarks(OneShort, Goal), &[]),
    (SpreadsMarks(OneShort, Goal), &[Backwards]),
    // These fail the same ring as too few marks do, and would be told of that mistake too.
    (WatchesGoal(Only(500)), &[Backwards]),
    (WatchesGoalLonger(1_000), &[Backwards]),
];

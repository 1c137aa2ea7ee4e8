//! The mistakes that the check can name, and what it says of each. The names are released, and stay.
//!
//! The words go to everyone whose solution behaves as the wrong solver's does, whatever its code. So they
//! state only what was seen, offer a cause as an example, and then say what a right solution does. Followed to
//! the letter, a cure must break nothing: hence a queue for a search, sizes with room to spare, and -1 beside
//! every clamp. A sweep relaxes every edge once. To add a mistake, see `tests/suite/check/mod.rs`.

pub struct Mistake {
    pub name: &'static str,
    pub seen: &'static str,
    pub cure: &'static str,
}

const fn row(name: &'static str, seen: &'static str, cure: &'static str) -> Mistake {
    Mistake { name, seen, cure }
}

const START_AFRESH: &str = "Search with a queue from 1, and backwards from N, and keep the edges between vertices that \
    both find. Sweep those N times, as Bellman-Ford does, and say -1 if and only if sweep N improves a vertex.";
const KEEP_PARALLELS: &str = "Keep a list of all the edges, parallel ones too.";
const SKIP_UNREACHED: &str =
    "Skip an edge from A to B while A's value is still the infinity that it started with.";

#[rustfmt::skip]
pub const TABLE: &[Mistake] = &[
    // ---- The graph ----
    row("NoPruning",
        "Says -1 for a cycle that lies on no walk from 1 to N.",
        "Search with a queue from 1, and backwards from N, and keep the edges between vertices that both find."),
    row("PrunesForwardOnly",
        "Says -1 for a cycle that 1 can reach, though it cannot reach N.",
        "Search with a queue backwards from N too, and drop the edges into vertices that it does not find."),
    row("RelaxesUnreached",
        "Says -1 for a cycle that 1 cannot reach, as when edges out of unreached vertices are relaxed.",
        SKIP_UNREACHED),
    row("KeepsWhatGoalReaches",
        "Says -1 for a cycle that N can reach, though no walk comes back from it to N.",
        "Search from N along reversed edges."),
    row("EndsAtGoal",
        "Misses cycles through N or beyond it, as when the walk ends on first reaching it.",
        "Search and relax along the edges out of N too."),
    row("NeverReturnsToStart",
        "Misses cycles on walks that leave vertex 1 and come back to it.",
        "Relax the edges into vertex 1 too."),
    row("MissesLoopAtStart",
        "Misses a profitable edge from vertex 1 to itself.",
        "Treat it as any other cycle."),
    row("KeepsFirstParallel",
        "Scores the first of parallel edges, as when a map ignores the later ones.",
        KEEP_PARALLELS),
    row("KeepsLastParallel",
        "Scores the last of parallel edges, as when a matrix or a map is overwritten.",
        KEEP_PARALLELS),
    row("ZeroIsNoEdge",
        "Misses edges that gain 0, as when 0 in a matrix means no edge.",
        "Keep a list of all the edges."),

    // ---- The score ----
    row("NoToll",
        "Scores as if P were 0.",
        "Give each edge the gain C - P, or the cost P - C if you seek a shortest path."),
    row("NoClamp",
        "Prints a negative score.",
        "Still print -1 for no limit, and otherwise max(0, score)."),
    row("ClampsEveryStep",
        "Forgets early losses, as when values are clamped on the way, or every vertex starts at 0.",
        "Start only vertex 1 at 0, and clamp nothing on the way. Still print -1 for no limit, and otherwise max(0, score)."),
    row("LossOfOneIsUnbounded",
        "Prints -1 where the best walk loses 1, as when one value means both.",
        "Keep \"no limit\" in a flag of its own. Print -1 if it is set, and otherwise max(0, score)."),
    row("SettlesOnce",
        "Misses a later, better walk to a vertex, as Dijkstra does by settling each once.",
        START_AFRESH),
    row("BestOfAnyVertex",
        "Prints the score of a walk that ends short of N, as when the best of all vertices is taken.",
        "Still print -1 for no limit, and otherwise max(0, N's own score)."),
    row("ZeroCycleAtStartPays",
        "Says -1 for a cycle of gain 0 through vertex 1.",
        "Count only a strict improvement."),
    row("ZeroLoopPays",
        "Says -1 for an edge of gain 0 from a vertex to itself.",
        "Count such an edge only if C is above P."),
    row("OneGainingEdgePays",
        "Says -1 for a cycle that gains 0 or less, as when one gaining edge is taken to be enough.",
        START_AFRESH),

    // ---- The test for -1 ----
    row("AlwaysUnbounded",
        "Says -1 on all or most shipped cases that it finishes, as when >= stands for >, or a \"changed\" flag is never reset.",
        "Count only a strict improvement, and reset the flag before each sweep."),
    row("NeverUnbounded",
        "Prints a score in place of -1 where there is no limit, as when a clamp such as max(0, answer) swallows the -1.",
        "Print -1 before you clamp. If you have no test for a cycle, search with a queue from 1, and backwards from N, \
        keep the edges between vertices that both find, and say -1 if sweep N improves a vertex."),
    row("OneSweepShort",
        "Says -1 on routes with no profitable cycle, as when the test comes one sweep too early.",
        "Sweep N - 1 times before you look for a cycle: only what sweep N improves is a sign of one."),
    row("Sweeps",
        "Says -1 on long routes with no profitable cycle, as when sweeps are too few.",
        "Sweep N - 1 times before you look for a cycle."),
    row("WatchesStart",
        "Misses cycles that do not soon show at vertex 1, as when only that vertex's value is watched.",
        START_AFRESH),
    row("WatchesGoalOnce",
        "Misses cycles that do not show at N at once, as when one last sweep is asked only about N.",
        START_AFRESH),
    row("WatchesGoal",
        "Misses cycles that gain little, as when only N's value is watched. More sweeps are no cure.",
        START_AFRESH),
    row("WatchesGoalLonger",
        "Misses cycles that take very long to change N's value. That can take 10^8 sweeps, so more are no cure.",
        START_AFRESH),
    row("SpreadsMarks",
        "Misses a cycle some way before N, as when marks are spread from it in too few passes, \
        or a search for what can reach N misses some vertices.",
        "If you spread marks, sweep N - 1 times, then mark and spread in N more passes: N - 1 are not enough. \
        If you search for what can reach N, use a queue, and go backwards from N along reversed edges, \
        and on through vertex 1."),
    row("TriesOneVertex",
        "Misses a cycle when other vertices improve too, as when only one is asked if it can reach N.",
        START_AFRESH),
    row("CountsImprovements",
        "Says -1 where a vertex improves often with no cycle, as when a queue counts improvements up to N.",
        "Count the edges of each vertex's best walk instead, and say -1 at N of them."),

    // ---- The machine ----
    row("SumsIn32Bits",
        "Prints a score for rich cycles, as when sweeps round them overflow 32 bits.",
        "Make the values and their sums 64-bit, and start them from the same infinity that you test for."),
    row("SumsInSinglePrecision",
        "Rounds large sums, as single-precision floating point does.",
        "Sum in 64-bit integers."),
    row("MinusInfinity",
        "Goes wrong after a long loss, as when infinity is too small. A walk can lose nearly 2.5 * 10^8.",
        "Use 64 bits and 10^18 for infinity, and skip an edge from A to B while A's value is still that infinity."),
    row("RelaxesFrom",
        "Is misled by vertices that it has not reached, as when sums use up or overflow their infinity.",
        SKIP_UNREACHED),
    row("PlusInfinity",
        "Says -1 for the greatest scores, as when a large value counts as no limit. 249,900,000 is a score.",
        START_AFRESH),
    row("RecursionFailsAt",
        "Crashes on long chains, as a recursive search does at the default depth of Python or PyPy.",
        "Allow plenty of depth, as with sys.setrecursionlimit(10**5), or search with a queue."),
    row("KeepsEdges",
        "Goes wrong on the games with the most edges, as when an array is too short.",
        "Leave room to spare: at least 3,000 for vertices, and 11,000 for edges, as reversed ones may share the array."),
];

//! Graph families, each hard for some way of solving the problem. All keep M <= 2N, for N >= 100.

use crate::random::Random;

/// From, to (both counted from 0) and the gain C - P.
type Edges = Vec<(usize, usize, i64)>;
type Shape = fn(usize, &mut Random) -> Edges;

pub struct Family {
    pub name: &'static str,
    shape: Shape,
    most_height: i64,
}

const fn family(name: &'static str, shape: Shape) -> Family {
    Family {
        name,
        shape,
        most_height: 20_000,
    }
}

pub const FAMILIES: [Family; 22] = [
    family("random_finite", random_finite),
    family("random_unbounded", random_unbounded),
    family("long_chain", long_chain),
    family("thin_ring", thin_ring),
    family("decoy_cycles", decoy_cycles),
    family("ladder", ladder),
    family("hub", hub),
    family("shortcuts", shortcuts),
    family("grid", grid),
    family("one_way_grid", one_way_grid),
    family("ladder_into_hub", ladder_into_hub),
    family("beads", beads),
    family("necklace", necklace),
    family("deep_tree", deep_tree),
    family("sloped_ring", sloped_ring),
    family("two_way_jumps", two_way_jumps),
    family("upstream", upstream),
    family("flood", flood),
    family("backwash", backwash),
    family("toll_road", toll_road),
    family("staircase", staircase),
    // Heights would disturb the order of search that this one lays its trap for.
    Family {
        most_height: 0,
        ..family("stale_hub", stale_hub)
    },
];

/// An input file. Heights hide which edges are good without changing any cycle's gain, and the
/// vertex numbers and the order of the edges are shuffled.
pub fn input(family: &Family, n: usize, seed: u64) -> String {
    let random = &mut Random(seed);
    let mut edges = (family.shape)(n, random);
    let mut height: Vec<i64> = (0..n)
        .map(|_| random.between(0, family.most_height))
        .collect();
    (height[0], height[n - 1]) = (0, family.most_height);
    for (from, to, gain) in &mut edges {
        *gain += height[*to] - height[*from];
    }
    let mut name: Vec<usize> = (1..=n).collect();
    random.shuffle(&mut name[1..n - 1]);
    random.shuffle(&mut edges);
    let toll = edges.iter().fold(50_000, |toll, edge| toll.max(1 - edge.2));
    let mut text = format!("{n} {} {toll}\n", edges.len());
    for (from, to, gain) in edges {
        text += &format!("{} {} {}\n", name[from], name[to], gain + toll);
    }
    text
}

fn chain(n: usize, gain: i64) -> Edges {
    (1..n).map(|v| (v - 1, v, gain)).collect()
}

/// Adds an edge from the goal back to the start that loses more than a route can gain. That makes
/// one strong component of it all.
fn tied(n: usize, mut edges: Edges, most_per_edge: i64) -> Edges {
    edges.push((n - 1, 0, -most_per_edge * n as i64));
    edges
}

fn scattered(n: usize, random: &mut Random, least: i64, most: i64) -> Edges {
    let mut edges = Edges::new();
    for v in 1..n {
        edges.push((v - 1, v, random.between(least, most)));
        edges.push((
            random.below(n),
            random.below(n),
            random.between(least, most),
        ));
    }
    edges
}

/// No locality, and no profitable cycle.
fn random_finite(n: usize, random: &mut Random) -> Edges {
    scattered(n, random, -199, 0)
}

/// Short profitable cycles everywhere. Defeats waiting N rounds to see one.
fn random_unbounded(n: usize, random: &mut Random) -> Edges {
    scattered(n, random, -40_000, 40_000)
}

/// A best route through every vertex. Defeats sweeping the edge list.
fn long_chain(n: usize, _: &mut Random) -> Edges {
    (1..n)
        .flat_map(|v| [(v - 1, v, 7), (v, v - 1, -8)])
        .collect()
}

/// The one profitable cycle has N edges and gains 1, among chords that look as good.
fn thin_ring(n: usize, random: &mut Random) -> Edges {
    let mut edges = chain(n, 0);
    edges.push((n - 1, 0, 1));
    edges.extend((0..n).map(|_| (random.below(n), random.below(n), random.between(-9_000, -2))));
    edges
}

/// One profitable ring is a dead end, and the other is out of reach. Defeats not pruning.
fn decoy_cycles(n: usize, random: &mut Random) -> Edges {
    let third = (n - 1) / 3;
    let mut edges = chain(third, 3);
    edges.push((third - 1, n - 1, 3));
    for v in 0..third {
        let (dead_end, unreached) = (third, 2 * third);
        edges.push((dead_end + v, dead_end + (v + 1) % third, 30_000));
        edges.push((unreached + v, unreached + (v + 1) % third, 30_000));
        edges.push((random.below(third), dead_end + v, 9));
        edges.push((unreached + v, random.below(third), 9));
    }
    edges
}

fn rails_and_rungs(n: usize, random: &mut Random) -> Edges {
    let rails = (2..n).map(|v| (v - 2, v, random.between(0, 23)));
    let rungs = (0..n / 2 * 2).map(|v| (v, v ^ 1, -1));
    rails.chain(rungs).collect()
}

/// The best route keeps changing rails. Defeats a plain queue, and topological passes.
fn ladder(n: usize, random: &mut Random) -> Edges {
    tied(n, rails_and_rungs(n, random), 12)
}

/// Every `step`th vertex of the first half leads to a hub, which fans out over the second half.
fn with_hub(n: usize, mut edges: Edges, step: usize, random: &mut Random) -> Edges {
    let hub = n / 2;
    edges.extend((0..hub).step_by(step).map(|v| (v, hub, 0)));
    for v in hub + 1..n - 1 {
        edges.push((hub, v, random.between(-98, 0)));
        if v % step == 0 {
            edges.push((v, n - 1, 1));
        }
    }
    tied(n, edges, 12)
}

/// Each step along a chain improves the hub. Defeats a queue, even with subtree disassembly.
fn hub(n: usize, random: &mut Random) -> Edges {
    with_hub(n, chain(n / 2, 1), 1, random)
}

/// Defeats a queue and topological passes at once.
fn ladder_into_hub(n: usize, random: &mut Random) -> Edges {
    with_hub(n, rails_and_rungs(n / 2, random), 2, random)
}

/// Jumps arrive first, and the chain keeps beating them. Defeats breadth-first order.
fn shortcuts(n: usize, random: &mut Random) -> Edges {
    let mut edges = chain(n, 1);
    edges.extend((0..n - 1).map(|v| (v, (v + 2 + random.below(59)).min(n - 1), 0)));
    tied(n, edges, 2)
}

/// The pairs of neighbours in a square of `cells`, each row running on into the next.
fn lattice(cells: usize) -> impl Iterator<Item = (usize, usize)> {
    let pairs = (0..cells).flat_map(move |v| [(v, v + 1), (v, v + cells.isqrt())]);
    pairs.filter(move |&(_, neighbour)| neighbour < cells)
}

/// Two-way streets. Defeats depth-first order.
fn grid(n: usize, random: &mut Random) -> Edges {
    let streets = lattice(n / 2).flat_map(|(a, b)| [(a, b), (b, a)]);
    let mut edges: Edges = streets
        .map(|(a, b)| (a, b, random.between(-20, -1)))
        .collect();
    edges.push((n / 2 - 1, n - 1, 0));
    edges
}

/// Acyclic, and longer routes gain more. Defeats a queue.
fn one_way_grid(n: usize, random: &mut Random) -> Edges {
    lattice(n)
        .map(|(a, b)| (a, b, random.between(0, 1_000)))
        .collect()
}

/// A string of small strong components, with long jumps. Defeats solving them all at once.
fn beads(n: usize, random: &mut Random) -> Edges {
    let mut edges = Edges::new();
    for v in 0..n - 1 {
        edges.push((v, v + 1, random.between(0, 9)));
        edges.push(match v % 5 {
            4 => (v, v - 4, -40),
            _ => (
                v,
                (v + 5 + random.below(500)).min(n - 1),
                random.between(0, 50),
            ),
        });
    }
    edges
}

/// The beads, tied into one strong component. Defeats relying on components.
fn necklace(n: usize, random: &mut Random) -> Edges {
    tied(n, beads(n, random), 50)
}

/// The best walks form a deep, branching tree among random edges. Defeats the cache.
fn deep_tree(n: usize, random: &mut Random) -> Edges {
    let mut edges = Edges::new();
    for v in 1..n {
        edges.push((v - 1 - random.below(v.min(10)), v, 0));
        edges.push((v, random.below(n), random.between(-9_000, -1)));
    }
    tied(n, edges, 1)
}

/// The thin ring on a slope, so that a chord that jumps far uphill looks best. Defeats lookahead.
fn sloped_ring(n: usize, random: &mut Random) -> Edges {
    let tilt = |(from, to, gain)| (from, to, gain + to as i64 - from as i64);
    thin_ring(n, random).into_iter().map(tilt).collect()
}

/// Long jumps both ways, all a little worse than the chain. Defeats subtree disassembly.
fn two_way_jumps(n: usize, random: &mut Random) -> Edges {
    let mut edges = chain(n, 1);
    for v in 0..n - 1 {
        let length = 2 + random.below(599);
        edges.push(match random.below(2) {
            0 => (v, (v + length).min(n - 1), 0),
            _ => (v, v.saturating_sub(length), -700),
        });
    }
    tied(n, edges, 2)
}

/// A chain up to `far_end`, where a detour that looks poor brings a bonus. The detour takes up to 60
/// vertices after `far_end`.
fn chain_with_late_bonus(n: usize, far_end: usize) -> Edges {
    let last = far_end + (far_end / 3).min(60);
    let mut edges = chain(far_end + 1, 0);
    edges.push((0, far_end + 1, -50_000));
    edges.extend((far_end + 1..last).map(|v| (v, v + 1, 0)));
    edges.push((last, far_end, 50_000 + n as i64));
    edges
}

/// A way back from `far_end` through every `step`th vertex, roughly but not quite in order. Each stop
/// `v` also leads to `spill(v)`, and the further back it is, the less that edge loses.
fn stagger(
    far_end: usize,
    step: usize,
    spill: impl Fn(usize) -> usize,
    random: &mut Random,
) -> Edges {
    let mut stops: Vec<usize> = (1..=far_end).step_by(step).collect();
    stops.sort_by_cached_key(|v| v + random.below(8 * step));
    let mut edges = Edges::new();
    for pair in stops.windows(2) {
        let (from, to) = (pair[1], pair[0]);
        edges.extend([
            (from, to, -i64::from(to < from)),
            (from, spill(from), -(from as i64)),
        ]);
    }
    edges.push((far_end, stops[stops.len() - 1], 0));
    edges
}

/// The bonus staggers back along the chain, and improves a hub at each step. Defeats sweeps in any
/// fixed order.
fn upstream(n: usize, random: &mut Random) -> Edges {
    let (far_end, hub) = (n / 3, n / 2);
    let mut edges = chain_with_late_bonus(n, far_end);
    edges.extend(stagger(far_end, 7, |_| hub, random));
    for v in hub + 1..n - 1 {
        edges.extend([(hub, v, random.between(-98, 0)), (v, n - 1, 0)]);
    }
    tied(n, edges, 2)
}

/// The bonus zigzags back, 30 down by a hop and 10 up the chain, and each turn improves the whole
/// chain from its head. Defeats sweeps that pass on every improvement at once.
fn flood(n: usize, _: &mut Random) -> Edges {
    let far_end = n - 62;
    let mut edges = chain_with_late_bonus(n, far_end);
    for v in (31..=far_end).rev().step_by(20) {
        edges.extend([(v, v - 30, -1), (v, 1, -(v as i64))]);
    }
    edges.push((far_end, n - 1, 0));
    edges
}

/// The bonus staggers back, and each step improves the chain from halfway to its head. Defeats
/// rationing the work per vertex, as the waves use up what the bonus will need.
fn backwash(n: usize, random: &mut Random) -> Edges {
    let far_end = n - 62;
    let mut edges = chain_with_late_bonus(n, far_end);
    edges.extend(stagger(far_end, 2, |v| v.div_ceil(2), random));
    edges.push((far_end, n - 1, 0));
    edges
}

/// A free road downhill, and jumps that lose as much as they are long. Many routes come close to the
/// best, so the guesses keep changing. Defeats policy iteration.
fn toll_road(n: usize, random: &mut Random) -> Edges {
    let mut edges = chain(n, 0);
    for _ in 0..n {
        let (from, to) = (random.below(n), random.below(n));
        edges.push((from, to, -(from.abs_diff(to) as i64)));
    }
    // The goal is not on the slope, which keeps the answer above 0.
    let height = |v: usize| if v == n - 1 { 0 } else { -3 * v as i64 };
    let tilt = |(from, to, gain)| (from, to, gain + height(to) - height(from));
    edges.into_iter().map(tilt).collect()
}

/// A free road, and short jumps both ways that cost less the further on they start. Jumps keep
/// outrunning the road, which then gains only a few vertices a round. Defeats scanning each vertex
/// once, greatest rise first, as that rise is outdone a moment later.
fn staircase(n: usize, random: &mut Random) -> Edges {
    const REACH: usize = 300;
    let mut edges = chain(n, 0);
    for _ in 0..n {
        let from = random.below(n);
        let to = (from + random.below(2 * REACH + 1)).saturating_sub(REACH);
        edges.push((from, to.min(n - 1), from as i64 - n as i64));
    }
    edges
}

/// The bonus hops straight back, and each hop after the first few adds one coin to a hub, which lies
/// on a small cycle and has some N useless edges. Defeats scanning a vertex again for every little rise.
fn stale_hub(n: usize, random: &mut Random) -> Edges {
    const HOP: usize = 17;
    let (far_end, gate, hub) = (n - 64, n - 3, n - 2);
    let ruin = -4 * (50_000 + n as i64);
    let mut edges = chain_with_late_bonus(n, far_end);
    for (hops, v) in (0..).zip((HOP + 1..=far_end).rev().step_by(HOP)) {
        edges.push((v, v - HOP, -1));
        if hops >= 8 {
            edges.push((v, hub, 2 * hops - n as i64));
        }
    }
    edges.extend([(far_end, gate, ruin), (gate, hub, 0), (hub, gate, 0)]);
    edges.push((hub, n - 1, 0));
    edges.resize_with(2 * n, || (hub, 1 + random.below(far_end), ruin));
    edges
}

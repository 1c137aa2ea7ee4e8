//! Games too large for an oracle, built around an answer that is known beforehand.

use crate::common::model::Game;
use crate::common::{explained_gain, seeded};
use crate::random::Random;
use proptest::prelude::*;
use proptest::sample::select;

const TOLL: i64 = 1_000_000_000;

/// A tree of edges that gain 0 reaches every vertex, and no other edge gains more, except perhaps
/// one that leads from the goal back up its own branch. Heights then hide all this.
#[derive(Clone, Debug)]
struct Plan {
    n: usize,
    /// How far back a vertex's parent may be: 1 makes the tree a chain.
    spread: usize,
    /// How far the other edges may lead, backward and forward.
    reach: (usize, usize),
    most_loss: i64,
    /// What share of the other edges leave or enter one hub, in percent.
    hub_share: usize,
    slope: i64,
    closing_gain: Option<i64>,
    seed: u64,
}

fn plan() -> impl Strategy<Value = Plan> {
    let n = prop_oneof![2..300_usize, 300..9_000_usize];
    let reach = || select(&[0, 3, 40, 9_000][..]);
    let closing_gain = select(&[None, Some(-1), Some(0), Some(1), Some(1)][..]);
    let shape = (
        n,
        select(&[1, 3, 100][..]),
        (reach(), reach()),
        select(&[0, 40][..]),
    );
    let gains = (select(&[0, 5, 9_000][..]), -3..=3_i64, closing_gain);
    (shape, gains, any::<u64>()).prop_map(
        |((n, spread, reach, hub_share), (most_loss, slope, closing_gain), seed)| Plan {
            n,
            spread,
            reach,
            most_loss,
            hub_share,
            slope,
            closing_gain,
            seed,
        },
    )
}

impl Plan {
    /// The game, and its best gain before clamping: `i128::MAX` if unbounded.
    fn build(&self) -> (Game, i128) {
        let (n, random) = (self.n, &mut Random(self.seed));
        let parent: Vec<usize> = (0..n)
            .map(|v| v.saturating_sub(1 + random.below(self.spread)))
            .collect();
        let mut edges: Vec<_> = (1..n).map(|v| (parent[v], v, 0)).collect();
        let hub = random.below(n);
        for _ in 0..n {
            let v = random.below(n);
            let (low, high) = (
                v.saturating_sub(self.reach.0),
                (v + self.reach.1).min(n - 1),
            );
            let (from, to) = match random.below(100) {
                share if share >= self.hub_share => (v, low + random.below(high - low + 1)),
                share if share % 2 == 0 => (v, hub),
                _ => (hub, v),
            };
            edges.push((from, to, -random.between(0, self.most_loss)));
        }
        if let Some(gain) = self.closing_gain {
            let ancestor = (0..random.below(n)).fold(n - 1, |v, _| parent[v]);
            edges.push((n - 1, ancestor, gain));
        }
        random.shuffle(&mut edges);

        let height: Vec<i64> = (0..n as i64)
            .map(|v| self.slope * v + random.between(0, 20_000))
            .collect();
        let row =
            |(a, b, gain): (usize, usize, i64)| (a + 1, b + 1, TOLL + gain + height[b] - height[a]);
        let game = Game {
            n,
            toll: TOLL,
            edges: edges.into_iter().map(row).collect(),
        };
        match self.closing_gain {
            Some(1) => (game, i128::MAX),
            _ => (game, (height[n - 1] - height[0]).into()),
        }
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn planted_route_or_cycle_is_found(plan in plan()) {
        let (game, best_gain) = plan.build();
        prop_assert_eq!(explained_gain(&game), best_gain);
    }
}

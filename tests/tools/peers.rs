//! Other ways to solve a clean input, for comparison. The check takes its random games' answers from `sweep`.

use petgraph::algo::spfa;
use petgraph::graph::{DiGraph, NodeIndex};

type Edges = Vec<(usize, usize, i64)>;

/// Sweeps the edge list until nothing changes, or for N rounds.
pub fn sweep(text: &str) -> i64 {
    let (n, edges) = pruned(text);
    let mut best = vec![i64::MIN; n];
    best[0] = 0;
    for _ in 0..n {
        let mut settled = true;
        for &(from, to, gain) in &edges {
            if best[from] > i64::MIN && best[from] + gain > best[to] {
                best[to] = best[from] + gain;
                settled = false;
            }
        }
        if settled {
            return best[n - 1].max(0);
        }
    }
    -1
}

/// petgraph's queue-based Bellman-Ford, on the negated gains.
pub fn petgraph(text: &str) -> i64 {
    let (n, edges) = pruned(text);
    let mut graph = DiGraph::<(), i64>::with_capacity(n, edges.len());
    let nodes: Vec<NodeIndex> = (0..n).map(|_| graph.add_node(())).collect();
    for (from, to, gain) in edges {
        graph.add_edge(nodes[from], nodes[to], -gain);
    }
    spfa(&graph, nodes[0], |edge| *edge.weight())
        .map_or(-1, |paths| (-paths.distances[n - 1]).max(0))
}

/// N, and the edges that lie on a walk from the start to the goal, with their gains.
pub fn pruned(text: &str) -> (usize, Edges) {
    let words = text.split_ascii_whitespace();
    let numbers: Vec<i64> = words.map(|word| word.parse().unwrap()).collect();
    let (n, toll) = (numbers[0] as usize, numbers[2]);
    let edge = |row: &[i64]| (row[0] as usize - 1, row[1] as usize - 1, row[2] - toll);
    let mut edges: Edges = numbers[3..].chunks(3).map(edge).collect();
    let after_start = flood(n, 0, edges.iter().map(|&(from, to, _)| (from, to)));
    let before_goal = flood(n, n - 1, edges.iter().map(|&(from, to, _)| (to, from)));
    edges.retain(|&(from, to, _)| after_start[from] && before_goal[to]);
    (n, edges)
}

fn flood(n: usize, source: usize, steps: impl Iterator<Item = (usize, usize)>) -> Vec<bool> {
    let mut neighbours = vec![Vec::new(); n];
    for (from, to) in steps {
        neighbours[from].push(to);
    }
    let mut wet = vec![false; n];
    let mut pending = vec![source];
    while let Some(vertex) = pending.pop() {
        wet[vertex] = true;
        pending.append(&mut neighbours[vertex]);
    }
    wet
}

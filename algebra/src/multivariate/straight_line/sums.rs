//! Adds up several lists of values at once, and forms each pair that recurs in them only once.
//!
//! This is the greedy method of Paar (1997), except that a round takes many pairs, and only those that lie close.

use std::cmp::Reverse;
use std::collections::HashMap;

use super::graph::{Builder, Value};
use crate::arithmetic::operators::balanced_fold;

/// How far apart in a sorted list the members of a pair may be. It keeps a round linear in the length of the lists.
const WINDOW: usize = 8;

/// A round can halve a list that recurs, so this many are enough for any.
const ROUNDS: usize = 32;

/// So many terms are added one by one, which lets the machine take a product and a sum in one step. Those runs are
/// added as a tree, which shortens the chain of dependencies and of rounding errors.
const RUN: usize = 8;

pub fn sum_all(builder: &mut Builder, mut lists: Vec<Vec<Value>>) -> Vec<Value> {
    for _ in 0..ROUNDS {
        if !share_pairs(builder, &mut lists) {
            break;
        }
    }
    lists.iter().map(|list| sum(builder, list)).collect()
}

fn sum(builder: &mut Builder, list: &[Value]) -> Value {
    let runs: Vec<Value> =
        list.chunks(RUN).filter_map(|run| run.iter().copied().reduce(|a, b| builder.add(a, b))).collect();
    balanced_fold(runs.into_iter(), |a, b| builder.add(a, b)).unwrap_or_else(|| builder.constant(0.0))
}

/// Replaces pairs that several lists have by their sums, the commonest first. False if there are none.
fn share_pairs(builder: &mut Builder, lists: &mut [Vec<Value>]) -> bool {
    lists.iter_mut().for_each(|list| list.sort_unstable());
    let mut uses: HashMap<usize, usize> = HashMap::new();
    lists.iter().flatten().for_each(|value| *uses.entry(value.node).or_default() += 1);
    let close_pairs = |list: &[Value]| -> Vec<(usize, usize)> {
        let places: Vec<usize> = (0..list.len()).filter(|&place| uses[&list[place].node] > 1).collect();
        let from = |first: usize| places[first + 1..].iter().take(WINDOW).map(move |&j| (first, j));
        (0..places.len()).flat_map(from).map(|(first, j)| (places[first], j)).collect()
    };
    // A pair and its negative have one key.
    let key = |list: &[Value], (i, j): (usize, usize)| (list[i].node, list[j].negated_if(list[i].is_negated));
    let mut counts: HashMap<_, usize> = HashMap::new();
    for list in lists.iter() {
        close_pairs(list).into_iter().for_each(|pair| *counts.entry(key(list, pair)).or_default() += 1);
    }

    let mut has_shared = false;
    for list in lists {
        let counted = close_pairs(list).into_iter().map(|pair| (Reverse(counts[&key(list, pair)]), pair));
        let mut pairs: Vec<_> = counted.filter(|(count, _)| count.0 > 1).collect();
        pairs.sort_unstable();
        let mut is_taken = vec![false; list.len()];
        for (_, (i, j)) in pairs {
            if !is_taken[i] && !is_taken[j] {
                (is_taken[i], is_taken[j], has_shared) = (true, true, true);
                list.push(builder.add(list[i], list[j]));
            }
        }
        let mut is_taken = is_taken.into_iter();
        list.retain(|_| is_taken.next() != Some(true));
    }
    has_shared
}

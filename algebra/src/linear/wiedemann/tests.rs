//! The batch against plain products of a matrix and a form.

use super::*;
use crate::arithmetic::kernel::{Narrow, Wide, WordPrime};

/// Chains of these lengths. The last row of each is random.
fn matrix<K: Vectors>(kernel: &K, chains: &[usize]) -> Vec<Row<K::Scalar>> {
    let (mut random, dimension, mut rows) = (Seed::of(1, &chains).stream(0), chains.iter().sum(), Vec::new());
    for &length in chains {
        (1..length).for_each(|_| rows.push(Row::Unit(rows.len() + 1)));
        let len = (3 * rows.len() + 40).min(dimension);
        rows.push(Row::Dense((0..len).map(|_| kernel.random(&mut random)).collect()));
    }
    rows
}

fn agrees_with_one_form<K: WordPrime>(kernel: &K, chains: &[usize]) {
    let (rows, seed, run) = (&matrix(kernel, chains), Seed::of(2, &chains), &Run::unlimited());
    let vector = |len: u64| (1..=len).map(|entry| kernel.scalar(entry)).collect();
    let krylov = Krylov { rows, vectors: &[vector(1), vector(0), vector(17)] };
    let mut random = seed.stream(1);
    let first_form = rows.iter().map(|_| kernel.lane(&kernel.random_lanes(&mut random), 0)).collect();
    let residues = |all: Vec<Vec<K::Scalar>>| Vec::from_iter(all.concat().into_iter().map(|own| kernel.residue(own)));
    let expected = residues(krylov.of_form(kernel, first_form, rows.len(), run).unwrap());
    assert_eq!(krylov.by_batch(kernel, seed, run).unwrap().map(residues), Some(expected), "{chains:?}");
}

#[test]
fn a_batch_gives_the_sequences_of_its_first_form() {
    let uneven = Vec::from_iter((0..260).map(|chain| 1 + chain % 7 / 6));
    for chains in [&[1; 40][..], &[3; 33], &[50, 1, 1, 9], &uneven] {
        agrees_with_one_form(&Narrow::best(32003), chains);
    }
    agrees_with_one_form(&Narrow::best((1 << 31) - 1), &[4; 25]);
    agrees_with_one_form(&Wide::best(u64::MAX - 58), &[2; 30]);
}

#[test]
fn a_batch_gives_up_on_too_many_invariant_factors() {
    let kernel = &Narrow::best(32003);
    let rows = &Vec::from_iter((0..100).map(|place| Row::Dense([vec![0; place], vec![5]].concat())));
    let (krylov, run) = (Krylov { rows, vectors: &[vec![1]] }, &Run::unlimited());
    assert!(krylov.by_batch(kernel, Seed::default(), run).unwrap().is_none());
    let sequence = &krylov.of_random_form(kernel, Seed::default(), run).unwrap()[0];
    assert!(
        sequence.len() == 200 && sequence.windows(2).all(|pair| kernel.are_equal(&kernel.mul(&5, &pair[0]), &pair[1]))
    );
}

#[test]
fn kept_forms_give_the_sequences_of_any_vector() {
    let (kernel, seed, run) = (&Narrow::best(32003), Seed::default(), &Run::unlimited());
    let (rows, vector) = (&matrix(kernel, &[7, 1, 30, 2, 2, 11]), Vec::from_iter(1..=40));
    let mut forms = Forms::new(kernel, rows, seed, run).unwrap().unwrap();
    forms.widen(LANES).unwrap();
    let mut random = seed.stream(1);
    let columns = Vec::from_iter(rows.iter().map(|_| kernel.random_lanes(&mut random)));
    for (lane, found) in forms.sequences(&vector, 2 * rows.len()).unwrap().into_iter().enumerate() {
        let form = columns.iter().map(|column| kernel.lane(column, lane)).collect();
        let krylov = Krylov { rows, vectors: std::slice::from_ref(&vector) };
        let expected = krylov.of_form(kernel, form, rows.len(), run).unwrap().remove(0);
        assert!(found.len() == expected.len() && zip(found, expected).all(|(a, b)| kernel.are_equal(&a, &b)));
    }
}

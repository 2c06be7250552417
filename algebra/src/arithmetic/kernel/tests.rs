//! Every kernel against exact arithmetic and the portable kernel, on random values and on the largest.

use std::io::Write;

use super::*;
use crate::control::Kernel;
use crate::control::random::{Seed, below};

const WIDTH: usize = 23;
const ROWS: usize = 70;

/// What each operation gives on this many lanes, as residues.
/// With `extreme`, all products are as large as they can be, and of one sign.
fn exercise<K: Vectors>(kernel: &K, extreme: bool, lanes: usize) -> Vec<u64> {
    let p = kernel.prime();
    let mut random = Seed::of(p, &0).stream(0);
    let mut draw = || if extreme { if p >> 31 == 0 { p / 2 } else { p - 1 } } else { below(&mut random, p) };
    let multipliers: Vec<[u64; LANES]> =
        (0..ROWS).map(|_| std::array::from_fn(|lane| if lane < lanes { draw() } else { 0 })).collect();
    let rows: Vec<[u64; WIDTH]> = (0..ROWS).map(|_| std::array::from_fn(|_| draw())).collect();
    let exact = |column: usize, lane: usize| {
        let product = |row: usize| u128::from(multipliers[row][lane]) * u128::from(rows[row][column]) % u128::from(p);
        ((0..ROWS).map(product).sum::<u128>() % u128::from(p)) as u64
    };

    let scalars: Vec<[K::Scalar; WIDTH]> = rows.iter().map(|row| row.map(|entry| kernel.scalar(entry))).collect();
    let mut batch = vec![kernel.zero_lanes(); WIDTH];
    batch.extend(multipliers.iter().map(|lanes| Lanes(lanes.map(|lane| kernel.widen(kernel.scalar(lane))))));
    let places: Vec<u32> = (0..(WIDTH + ROWS) as u32).collect();
    let factors: Vec<_> =
        scalars.iter().zip(&places[WIDTH..]).map(|(row, &multiplier)| Factor { multiplier, entries: row }).collect();
    kernel.accumulate(&mut batch, &places[..WIDTH], &factors);
    let mut sums = vec![kernel.widen(kernel.zero()); WIDTH];
    kernel.add_rows(
        &mut sums,
        &multipliers.iter().zip(&scalars).map(|(m, row)| (kernel.scalar(m[0]), &row[..])).collect::<Vec<_>>(),
    );

    let mut results = Vec::new();
    for column in 0..WIDTH {
        let entries: Vec<_> = scalars.iter().map(|row| row[column]).collect();
        let panel: Vec<_> = multipliers.iter().map(|lanes| Lanes(lanes.map(|lane| kernel.scalar(lane)))).collect();
        let by_panel = Lanes(kernel.panel_product(&panel, &entries));
        for mut lanes in [batch[column], kernel.dot(&batch, &places[WIDTH..], &entries), by_panel] {
            let is_live = kernel.settle(&mut lanes);
            let found = lanes.0.map(|lane| kernel.residue(kernel.neg(kernel.settled(lane))));
            assert_eq!(found, std::array::from_fn(|lane| exact(column, lane)), "modulo {p}");
            assert_eq!(is_live, found != [0; LANES]);
            results.extend(found);
        }
        let first_lane: Vec<_> = multipliers.iter().map(|lanes| kernel.scalar(lanes[0])).collect();
        for scalar in [kernel.reduce_all(sums.clone())[column], kernel.inner_product(&first_lane, &entries)] {
            assert_eq!(kernel.residue(scalar), exact(column, 0), "modulo {p}");
        }
    }
    results
}

#[test]
fn narrow_kernels_are_exact_and_agree() {
    for kernel in [Kernel::Avx512, Kernel::Avx2].into_iter().filter(|kernel| !kernel.is_available()) {
        // The harness hides what `eprintln!` writes in a test that passes.
        writeln!(std::io::stderr(), "SKIPPED: this processor cannot run the {kernel:?} kernel, so it is not tested")
            .unwrap();
    }
    // Near 2^33 / 5, the unit of the high half is as far from zero as it can be.
    for prime in [2, 3, 251, 65521, (1 << 30) + 3, 1_342_177_283, 1_717_986_917, (1 << 31) - 1] {
        for (extreme, lanes) in [(false, LANES), (true, LANES), (true, LANES / 2), (false, LANES / 2 + 1)] {
            let results = |kernel| exercise(&Narrow::new(prime, Some(kernel)).unwrap(), extreme, lanes);
            Kernel::available().for_each(|kernel| assert_eq!(results(kernel), results(Kernel::Portable)));
        }
    }
}

#[test]
fn the_wide_kernel_is_exact() {
    for prime in [(1 << 31) + 11, (1 << 63) - 25, u64::MAX - 58] {
        for extreme in [false, true] {
            exercise(&Wide::new(prime), extreme, LANES);
        }
    }
}

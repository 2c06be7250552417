//! Matrices against Leibniz's formula and textbook elimination, and floating point against exact evaluation.

mod arithmetic;
mod determinants;
mod evaluator;
mod fields;
mod limits;
mod printed;
mod run_time;
mod textbook;
mod with_nalgebra;

use std::panic::{AssertUnwindSafe, catch_unwind};

use algebra::Matrix;
use algebra::prelude::*;
use proptest::collection::vec;
use proptest::prelude::*;

/// The image of a matrix of integers.
fn over<R: CommutativeRing>(matrix: &Matrix<i64>) -> Matrix<R> {
    matrix.map(|&entry| R::from_integer(&entry.into()))
}

/// Matrices of small integers, from dense ones to those that are mostly zero.
fn integers(rows: usize, columns: usize) -> impl Strategy<Value = Matrix<i64>> {
    (vec((-9..=9i64, 0..4), rows * columns), 0..4).prop_map(move |(entries, sparsity)| {
        let entry = |(value, chance): (i64, i32)| if chance >= sparsity { value } else { 0 };
        Matrix::from_fn(rows, columns, |i, j| entry(entries[i * columns + j]))
    })
}

/// A fixed dense matrix with entries below 2^15 in size.
fn scrambled(rows: usize, columns: usize, mut state: u64) -> Matrix<i64> {
    Matrix::from_fn(rows, columns, |_, _| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        state as i64 >> 48
    })
}

#[track_caller]
fn panic_message<T>(work: impl FnOnce() -> T) -> String {
    *catch_unwind(AssertUnwindSafe(work)).err().expect("it panics").downcast().expect("the message is formatted")
}

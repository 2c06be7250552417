//! Newton's method in floating point: where a sphere, a saddle and a plane meet.
//!
//! The Jacobian is found exactly, once. An `Evaluator` then gives the system and its Jacobian together at each step.

use algebra::prelude::*;
use algebra::{Evaluator, Matrix};

ring!(R = Q[x, y, z]);

const N: usize = 3;

fn system() -> Ideal<R> {
    ideal!(#x^2 + #y^2 + #z^2 = 4, #x * #y = #z, #x - 2 * #y + #z = 1/2)
}

/// The root that the iteration reaches from a start, if it settles.
fn newton(system: &Ideal<R>, mut point: [f64; N]) -> Option<[f64; N]> {
    // Each row has the gradient of an equation and then its value, which is the linear system of a step.
    let jacobian: Matrix<R> = system.jacobian();
    let rows = jacobian.rows().zip(system.generators()).flat_map(|(gradient, f)| gradient.iter().chain([f]));
    let mut fast = Evaluator::<f64>::new(&Vec::from_iter(rows.cloned()));

    let mut augmented = [[0.0; N + 1]; N];
    for _ in 0..50 {
        fast.eval(&point, augmented.as_flattened_mut());
        let step = solve(augmented);
        point = std::array::from_fn(|i| point[i] - step[i]);
        if step.iter().all(|change| change.abs() < 1e-12) {
            return Some(point);
        }
    }
    None
}

/// Gauss-Jordan elimination with partial pivoting.
fn solve(mut rows: [[f64; N + 1]; N]) -> [f64; N] {
    for k in 0..N {
        rows[k..].sort_by(|a, b| b[k].abs().total_cmp(&a[k].abs()));
        let pivot = rows[k].map(|entry| entry / rows[k][k]);
        rows = rows.map(|row| std::array::from_fn(|j| row[j] - row[k] * pivot[j]));
        rows[k] = pivot;
    }
    rows.map(|row| row[N])
}

fn main() {
    for start in [[1.0, 1.0, 1.0], [-1.0, -1.0, 2.0]] {
        match newton(&system(), start) {
            Some(root) => println!("from {start:?} to {root:.12?}"),
            None => println!("from {start:?} it does not settle"),
        }
    }
}

#[test]
fn it_reaches_a_root_that_the_exact_solver_finds() {
    let exact = system().real_solutions().unwrap();
    for start in [[1.0, 1.0, 1.0], [-1.0, -1.0, 2.0]] {
        let root = newton(&system(), start).unwrap();
        let is_near = |other: &[Real]| other.iter().zip(root).all(|(a, b)| (a.to_f64() - b).abs() < 1e-12);
        assert!(exact.iter().any(|solution| is_near(solution.coordinates())));
    }
}

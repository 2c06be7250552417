//! The polynomials of the evaluator's benchmark. The build script reads this file too.

use algebra::Matrix;
use algebra::prelude::*;

ring!(pub Katsura = Q[x0..=x6]);

/// The seven polynomials of katsura-6, and then their Jacobian matrix, row by row.
pub fn with_jacobian() -> Vec<Katsura> {
    let x = Katsura::vars::<7>();
    let u = |i: i32| x.get(i.unsigned_abs() as usize).cloned().unwrap_or_default();
    let quadric = |m| (-6..=6).map(|i| u(i) * u(m - i)).sum::<Katsura>() - u(m);
    let system: Vec<Katsura> = (0..6).map(quadric).chain([(-6..=6).map(u).sum::<Katsura>() - 1]).collect();
    system.iter().chain(Matrix::jacobian(&system).rows().flatten()).cloned().collect()
}

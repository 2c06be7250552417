//! The polynomials of the evaluator's benchmark. The build script reads this file too.

use algebra::prelude::*;

ring!(pub Katsura = Q[x[0..=6]]);

/// The seven polynomials of katsura-6, and then their Jacobian matrix, row by row.
pub fn with_jacobian() -> Vec<Katsura> {
    let system: Ideal<Katsura> = ideal!(
        sum(#x[i.abs()] * #x[(m - i).abs()] for i in m - 6..=6i32) = #x[m] for m in 0..6i32,
        sum(#x[i.abs()] for i in -6..=6i32) = 1,
    );
    system.generators().iter().chain(system.jacobian().rows().flatten()).cloned().collect()
}

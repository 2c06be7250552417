//! Operations on polynomials and ideals, against known values, their definitions and Singular.

mod certificates;
mod components;
mod divisors;
mod invariants;
mod modules;
mod operations;
mod resultants;
mod run_time;

use algebra::prelude::*;
use algebra::testing::{Sample, Shape, small};
use proptest::prelude::{BoxedStrategy, Strategy};
use proptest::prop_oneof;

/// The greatest prime that Singular's `gcd` and `resultant` take.
type Large = Fp<536_870_909>;

ring!(Space<C> = C[x, y, z]);
ring!(LexSpace<C> = C[x, y, z], Lex);

/// Small ideals, mostly of positive dimension. Some have a common factor, and so several components.
fn ideals<P: Polynomial<Coeff: Sample>>() -> BoxedStrategy<Ideal<P>> {
    let shape = Shape::new().degree(2).terms(3).generators(3).bezout(8);
    let reducible = (shape.ideals::<P>(small(3)), shape.degree(1).polynomials::<P>(small(3)));
    let reducible = reducible.prop_map(|(ideal, factor)| ideal * Ideal::new([factor]));
    prop_oneof![2 => shape.degree(3).ideals(small(3)), 1 => shape.homogeneous().ideals(small(3)), 1 => reducible]
        .boxed()
}

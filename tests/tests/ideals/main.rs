//! Operations on polynomials and ideals, against known values, their definitions and Singular.

mod divisors;
mod resultants;

use algebra::prelude::*;

/// The greatest prime that Singular's `gcd` and `resultant` take.
type Large = Fp<536_870_909>;

ring!(Space<C> = C[x, y, z]);

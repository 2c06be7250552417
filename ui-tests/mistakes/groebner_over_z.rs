// A Gröbner basis is asked for over the integers.
use algebra::prelude::*;

ring!(T = Z[x, y]);

fn main() {
    let basis = ideal!(T: 2 * #x - #y).groebner_basis();
    assert_eq!(basis.to_string(), "{x - 1/2*y}");
}

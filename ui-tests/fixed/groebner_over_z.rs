use algebra::prelude::*;

ring!(T = Q[x, y]);

fn main() {
    let basis = ideal!(T: 2 * #x - #y).groebner_basis();
    assert_eq!(basis.to_string(), "{x - 1/2*y}");
}

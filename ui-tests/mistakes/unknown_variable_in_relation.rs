// A relation uses a variable that its ring does not declare.
use algebra::prelude::*;

ring!(Circle = Q[c, s] / (#c^2 + #t^2 - 1));

fn main() {
    let f: Circle = poly!(#c^2);
    assert_eq!((f + Circle::one()).to_string(), "-s^2 + 2");
}

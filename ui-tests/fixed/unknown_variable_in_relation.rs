use algebra::prelude::*;

ring!(Circle = Q[c, s] / (#c^2 + #s^2 - 1));

fn main() {
    let f: Circle = poly!(#c^2);
    assert_eq!((f + Circle::one()).to_string(), "-s^2 + 2");
}

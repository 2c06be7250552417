// A Rust expression inside `poly!` is not in braces.
use algebra::prelude::*;

ring!(R = Q[x, y, z]);

fn main() {
    let weights = [2, 3];
    let f: R = poly!(weights[1] * #x);
    assert_eq!(f.to_string(), "3*x");
}

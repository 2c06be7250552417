// A Rust call with one argument is not in braces.
use algebra::prelude::*;

ring!(R = Q[x, y]);

fn main() {
    let weight = |i: i32| i + 2;
    let f = poly!(R: weight(1) * #x);
    assert_eq!(f.to_string(), "3*x");
}

// A Rust value in an exponent is not an integer.
use algebra::prelude::*;

ring!(R = Q[x, y, z]);

fn main() {
    let k = Q::new(1, 2);
    let f: R = poly!(#x^(k + 1));
    assert_eq!(f.to_string(), "x^3");
}

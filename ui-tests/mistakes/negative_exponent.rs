// An exponent is negative.
use algebra::prelude::*;

ring!(R = Q[x, y, z]);

fn main() {
    let f: R = poly!(#x^-1 + 1);
    assert_eq!(f.to_string(), "x^2 + 1");
}

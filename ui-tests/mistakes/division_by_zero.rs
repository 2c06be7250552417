// A fraction has the denominator zero.
use algebra::prelude::*;

ring!(R = Q[x, y, z]);

fn main() {
    let f: R = poly!(#x + 1/0);
    assert_eq!(f.to_string(), "x + 1/10");
}

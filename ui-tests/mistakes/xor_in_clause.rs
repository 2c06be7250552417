// A warning: `^` in a clause is XOR.
use algebra::prelude::*;

ring!(R = Q[x[0..4], a[1..=2, 1..=3]]);

#[deny(warnings)]
fn main() {
    let f = poly!(R: sum(#x[i] for i in 2..2^2));
    assert_eq!(f.to_string(), "x[2] + x[3]");
}

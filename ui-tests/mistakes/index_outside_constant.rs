// A literal index is outside a range that a constant gives.
use algebra::prelude::*;

const N: usize = 3;
ring!(R = Q[x[0..N]]);

fn main() {
    let f = poly!(R: #x[3]);
    assert_eq!(f.to_string(), "x[2]");
}

// A variable has the wrong number of indices.
use algebra::prelude::*;

ring!(R = Q[x[0..4], a[1..=2, 1..=3]]);

fn main() {
    let f = poly!(R: #a[1]);
    assert_eq!(f.to_string(), "a[1,1]");
}

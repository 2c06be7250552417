// An index is in round brackets.
use algebra::prelude::*;

ring!(R = Q[x[0..4], a[1..=2, 1..=3]]);

fn main() {
    let f = poly!(R: #x(1));
    assert_eq!(f.to_string(), "x[1]");
}

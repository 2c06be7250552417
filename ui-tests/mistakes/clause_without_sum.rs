// A `for` clause stands in no sum.
use algebra::prelude::*;

ring!(R = Q[x[0..4], a[1..=2, 1..=3]]);

fn main() {
    let f = poly!(R: #x[i] for i in 0..2);
    assert_eq!(f.to_string(), "x[0] + x[1]");
}

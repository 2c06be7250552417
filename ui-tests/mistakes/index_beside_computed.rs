// A literal index beside a computed one is outside its range.
use algebra::prelude::*;

ring!(R = Q[x[0..4], a[1..=2, 1..=3]]);

fn main() {
    let f = poly!(R: sum(#a[0, j] for j in 1..3));
    assert_eq!(f.to_string(), "a[1,1] + a[1,2]");
}

use algebra::prelude::*;

ring!(R = Q[x[0..4], a[1..=2, 1..=3]]);

fn main() {
    let f = poly!(R: sum(#x[i] for i in 0..=1));
    assert_eq!(f.to_string(), "x[0] + x[1]");
}

use algebra::prelude::*;

ring!(R = Q[x[0..4], a[1..=2, 1..=3]]);

fn main() {
    let f = poly!(R: sum(#a[i, j] for i in 1..2 for j in 1..2));
    assert_eq!(f.to_string(), "a[1,1]");
}

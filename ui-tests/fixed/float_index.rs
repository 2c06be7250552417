use algebra::prelude::*;

ring!(R = Q[x[0..4], a[1..=2, 1..=3]]);

fn main() {
    let i = 1;
    let f = poly!(R: #x[i]);
    assert_eq!(f.to_string(), "x[1]");
}

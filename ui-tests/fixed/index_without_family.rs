use algebra::prelude::*;

ring!(R = Q[x[0..=4]]);

fn main() {
    let f = poly!(R: #x[0] + #x[1]);
    assert_eq!(f.to_string(), "x[0] + x[1]");
}

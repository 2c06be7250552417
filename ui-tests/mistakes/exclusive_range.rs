// A range of names leaves out its end.
use algebra::prelude::*;

ring!(R = Q[x1..x3]);

fn main() {
    let f = poly!(R: #x1 + #x3);
    assert_eq!(f.to_string(), "x1 + x3");
}

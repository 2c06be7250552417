// Numbered names are not a family.
use algebra::prelude::*;

ring!(R = Q[x0..=x4]);

fn main() {
    let f = poly!(R: #x[0] + #x[1]);
    assert_eq!(f.to_string(), "x[0] + x[1]");
}

// A Rust value inside `poly!` belongs to another ring.
use algebra::prelude::*;

ring!(R = Q[x, y, z]);
ring!(S = Q[x, y]);

fn main() {
    let g = poly!(S: #x + #y);
    let f = poly!(R: #z * g);
    assert_eq!(f.to_string(), "x*z + y*z");
}

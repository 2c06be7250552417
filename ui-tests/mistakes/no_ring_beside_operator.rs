// An operator does not fix the ring of its right side.
use algebra::prelude::*;

ring!(R = Q[x, y]);

fn main() {
    let f: R = poly!(#x);
    let g: R = f + poly!(#y);
    assert_eq!(g.to_string(), "x + y");
}

// A point has no names.
use algebra::eval;
use algebra::prelude::*;

ring!(R = Q[x, y]);

fn main() {
    let g = poly!(R: #x + #y);
    let f = eval!(g, 1, 2);
    assert_eq!(f.to_string(), "3");
}

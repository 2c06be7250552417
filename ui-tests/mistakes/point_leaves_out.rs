// A point leaves out a variable.
use algebra::eval;
use algebra::prelude::*;

ring!(R = Q[x, y]);

fn main() {
    let g = poly!(R: #x + #y);
    let f = eval!(g, #x = 1);
    assert_eq!(f.to_string(), "3");
}

use algebra::eval;
use algebra::prelude::*;

ring!(R = Q[x[0..2]]);

fn main() {
    let g = poly!(R: #x[0]);
    let f = eval!(g, #x[0] = 1, #x[1] = 2);
    assert_eq!(f.to_string(), "1");
}

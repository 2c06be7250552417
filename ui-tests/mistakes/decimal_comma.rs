// A decimal is written with a comma.
use algebra::prelude::*;

ring!(R = Q[x, y]);

fn main() {
    let f = poly!(R: 0,5 * #x);
    assert_eq!(f.to_string(), "1/2*x");
}

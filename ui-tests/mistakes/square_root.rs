// A root stands in a polynomial.
use algebra::prelude::*;

ring!(R = Q[x, y]);

fn main() {
    let f = ideal!(R: #x - sqrt(2));
    assert_eq!(f.to_string(), "(x - y, y^2 - 2)");
}

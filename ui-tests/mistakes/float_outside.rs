// A float multiplies a polynomial.
use algebra::prelude::*;

ring!(R = Q[x, y]);

fn main() {
    let [x, y] = R::vars();
    let f = 0.5 * x + y;
    assert_eq!(f.to_string(), "1/2*x + y");
}

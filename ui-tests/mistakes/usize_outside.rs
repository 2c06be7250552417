// An integer other than `i64` multiplies a polynomial.
use algebra::prelude::*;

ring!(R = Q[x, y]);

fn main() {
    let n = "abc".len();
    let f = poly!(R: #x) * n;
    assert_eq!(f.to_string(), "3*x");
}

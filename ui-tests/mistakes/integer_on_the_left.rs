// An integer other than `i64` stands before a polynomial.
use algebra::prelude::*;

ring!(R = Q[x, y]);

fn main() {
    let n = "abc".len();
    let f = n * poly!(R: #x);
    assert_eq!(f.to_string(), "3*x");
}

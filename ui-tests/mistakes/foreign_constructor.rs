// A ring is built as in Sage.
use algebra::prelude::*;

ring!(R = PolynomialRing(QQ, "x, y"));

fn main() {
    assert_eq!(R::var(0).to_string(), "x");
}

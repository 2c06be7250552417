// Rational functions are the coefficients, without a declaration.
use algebra::prelude::*;

ring!(R = Q(t)[x, y]);

fn main() {
    assert_eq!(R::var(0).to_string(), "x");
}

// A warning: a range of names is not a matrix.
use algebra::prelude::*;

ring!(#[deny(deprecated)] R = Q[a11..=a33]);

fn main() {
    assert_eq!(R::ARITY, 9);
}

use algebra::prelude::*;

ring!(#[deny(deprecated)] R = Q[a[1..=3, 1..=3]]);

fn main() {
    assert_eq!(R::ARITY, 9);
}

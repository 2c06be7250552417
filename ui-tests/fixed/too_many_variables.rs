use algebra::prelude::*;

ring!(T = Q[x1..=x20]);

fn main() {
    assert_eq!(T::ARITY, 20);
}

// A ring has more variables than a type can count.
use algebra::prelude::*;

ring!(T = Q[x1..=x2000]);

fn main() {
    assert_eq!(T::ARITY, 2000);
}

use algebra::prelude::*;

fn main() {
    ring!(R = Q[x, y]);
    assert_eq!(R::ARITY, 2);
}

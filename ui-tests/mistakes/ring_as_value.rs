// A ring is bound by `let`.
use algebra::prelude::*;

fn main() {
    let _ring = ring!(Q[x, y]);
    assert_eq!(2, 2);
}

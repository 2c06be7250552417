use algebra::prelude::*;

const N: usize = 1;
ring!(R = Q[x[0..N]]);

fn main() {
    assert_eq!(R::var(0).to_string(), "x[0]");
}

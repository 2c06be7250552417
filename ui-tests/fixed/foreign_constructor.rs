use algebra::prelude::*;

ring!(R = Q[x, y]);

fn main() {
    assert_eq!(R::var(0).to_string(), "x");
}

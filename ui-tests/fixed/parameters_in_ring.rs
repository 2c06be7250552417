use algebra::prelude::*;

field!(K = Q(t)); ring!(R = K[x, y]);

fn main() {
    assert_eq!(R::var(0).to_string(), "x");
}

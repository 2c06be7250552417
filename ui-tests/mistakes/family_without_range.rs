// A family is declared by its length.
use algebra::prelude::*;

ring!(R = Q[x[4]]);

fn main() {
    assert_eq!(R::var(0).to_string(), "x[0]");
}

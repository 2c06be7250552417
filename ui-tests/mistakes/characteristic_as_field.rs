// A ring is declared as in Singular.
use algebra::prelude::*;

ring!(R = 0, (x, y), dp);

fn main() {
    assert_eq!(R::var(0).to_string(), "x");
}

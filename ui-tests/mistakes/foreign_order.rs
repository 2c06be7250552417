// An order has the name that another system gives it.
use algebra::prelude::*;

ring!(R = Q[x, y], DegRevLex);

fn main() {
    assert_eq!(R::var(0).to_string(), "x");
}

// A field has the name that another system gives it.
use algebra::prelude::*;

ring!(R = QQ[x, y]);

fn main() {
    assert_eq!(R::var(0).to_string(), "x");
}

// A pattern names two of a ring's three variables.
use algebra::prelude::*;

ring!(R = Q[x, y, z]);

fn main() {
    let [x, y] = R::vars();
    assert_eq!((x * y).to_string(), "x*y");
}

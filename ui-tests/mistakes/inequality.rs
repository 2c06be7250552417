// A system has an inequality.
use algebra::prelude::*;

ring!(R = Q[x, y]);

fn main() {
    let f = ideal!(R: #x != 0);
    assert_eq!(f.to_string(), "(x*y - 1)");
}

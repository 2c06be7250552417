// A warning: a variable lacks its `#`, and an integer has its name.
use algebra::prelude::*;

ring!(R = Q[x, y]);

#[deny(warnings)]
fn main() {
    let x = 3;
    let f = poly!(R: x^2 + #y^{x});
    assert_eq!(f.to_string(), "y^3 + x^2");
}

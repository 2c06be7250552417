use algebra::prelude::*;

ring!(R = Q[x, y]);

#[deny(warnings)]
fn main() {
    let f = poly!(R: 1/2 * #x);
    assert_eq!(f.to_string(), "1/2*x");
}

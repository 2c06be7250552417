use algebra::prelude::*;

ring!(R = Q[x, y]);

#[deny(warnings)]
fn main() {
    let n = 3;
    let f = poly!(R: n / 2 * #x);
    assert_eq!(f.to_string(), "3/2*x");
}

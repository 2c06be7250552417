// A warning: the characteristic divides a divisor.
use algebra::prelude::*;

ring!(R = Fp<7>[x]);

#[deny(warnings)]
fn main() {
    let f = poly!(R: #x / 14);
    assert_eq!(f.to_string(), "x");
}

use algebra::prelude::*;

ring!(R = Fp<13>[x]);

#[deny(warnings)]
fn main() {
    let f = poly!(R: #x / 14);
    assert_eq!(f.to_string(), "x");
}

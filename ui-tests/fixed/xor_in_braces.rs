use algebra::prelude::*;

ring!(R = Q[x, y]);

#[deny(warnings)]
fn main() {
    let radii = [5, 6];
    let f = poly!(R: #x^2 - radii[0]^2);
    assert_eq!(f.to_string(), "x^2 - 25");
}

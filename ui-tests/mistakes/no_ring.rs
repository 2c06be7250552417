// Nothing says which ring a polynomial is in.
use algebra::prelude::*;

ring!(R = Q[x, y]);

fn main() {
    let f = poly!(#x^2 + #y);
    assert_eq!(format!("{f}"), "x^2 + y");
}

// A polynomial is divided by a variable.
use algebra::prelude::*;

ring!(R = Q[x, y, z]);

fn main() {
    let f: R = poly!(#x * #y / #y);
    assert_eq!(f.to_string(), "x");
}

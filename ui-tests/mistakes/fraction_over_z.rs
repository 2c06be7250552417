// A polynomial over the integers has a fraction.
use algebra::prelude::*;

ring!(T = Z[x]);

fn main() {
    let f: T = poly!(1/2 * #x + 1/3);
    assert_eq!(f.to_string(), "1/2*x + 1/3");
}

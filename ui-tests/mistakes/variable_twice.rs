// A ring declares one variable twice.
use algebra::prelude::*;

ring!(T = Q[x, y, x]);

fn main() {
    let f: T = poly!(#x * #y);
    assert_eq!(f.to_string(), "x*y");
}

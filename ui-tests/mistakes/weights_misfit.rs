// A weighted order has fewer weights than the ring has variables.
use algebra::prelude::*;

ring!(T = Q[x, y, z], Weighted<Weights<1, 2>>);

fn main() {
    let f: T = poly!(#x^4 + #z);
    assert_eq!(f.to_string(), "z + x^4");
}

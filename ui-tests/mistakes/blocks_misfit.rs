// An elimination order leaves no variable for its second block.
use algebra::prelude::*;

ring!(T = Q[t, x, y], Elim<3>);

fn main() {
    let f: T = poly!(#x^2 + #t);
    assert_eq!(f.to_string(), "t + x^2");
}

// The order is not a monomial order: under it, division would never end.
use algebra::prelude::*;

ring!(T = Q[x, y], Revlex);

fn main() {
    let [x, y] = T::vars();
    let f: T = poly!(x + y * #y);
    assert_eq!(f.to_string(), "y^2 + x");
}

// A polynomial in three variables is evaluated at a point with two coordinates.
use algebra::prelude::*;

ring!(R = Q[x, y, z]);

fn main() {
    let f: R = poly!(#x + #y * #z);
    let value = f.eval([Q::from(1), Q::from(2)]);
    assert_eq!(value.to_string(), "7");
}

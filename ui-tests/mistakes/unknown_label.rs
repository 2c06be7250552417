// A derivative is taken by a variable that the ring does not declare.
use algebra::prelude::*;

ring!(R = Q[x, y, z]);

fn main() {
    let f: R = poly!(#x^2 * #y);
    let slope = f.diff(label!(w));
    assert_eq!(slope.to_string(), "2*x*y");
}

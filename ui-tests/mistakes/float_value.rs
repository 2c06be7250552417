// A floating-point value, which is not exact, stands in a polynomial.
use algebra::prelude::*;

ring!(R = Q[x, y, z]);

fn main() {
    let half = 0.5_f64;
    let f = poly!(R: half * #x);
    assert_eq!(f.to_string(), "1/2*x");
}

// A cast would change the coefficients.
use algebra::prelude::*;

fn main() {
    let u: Unipol<Z> = poly!(#x + 8);
    let f = u.conv_poly::<Unipol<Fp<7>>>();
    assert_eq!(f.to_string(), "x + 1");
}

// A change of representation also changes the number of variables.
use algebra::prelude::*;

fn main() {
    let u: Unipol<Q> = poly!(#x^2 + 1);
    let f = u.conv_poly::<OrdPoly<Q, Lex, 2>>();
    assert_eq!(f.to_string(), "X0^2 + 1");
}

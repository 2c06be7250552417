use algebra::prelude::*;

fn main() {
    let u: Unipol<Q> = poly!(#x^2 + 1);
    let f = u.conv_poly::<OrdPoly<Q, Lex, 1>>();
    assert_eq!(f.to_string(), "X0^2 + 1");
}

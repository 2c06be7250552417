// An offset pushes a variable past the end of the target.
use algebra::prelude::*;

fn main() {
    let u: Unipol<Q> = poly!(#x^2 + 1);
    let f = u.inj_vars_offset::<5, OrdPoly<Q, Lex, 5>>();
    assert_eq!(f.to_string(), "X4^2 + 1");
}

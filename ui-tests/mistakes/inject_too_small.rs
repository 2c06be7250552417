// Three variables are injected into a ring of two.
use algebra::prelude::*;

ring!(R = Q[x, y, z]);

fn main() {
    let f = poly!(R: #z).inj_vars::<OrdPoly<Q, Lex, 2>>();
    assert_eq!(f.to_string(), "X2");
}

use algebra::prelude::*;

ring!(R = Q[x, y, z]);

fn main() {
    let f = poly!(R: #z).inj_vars::<OrdPoly<Q, Lex, 4>>();
    assert_eq!(f.to_string(), "X2");
}

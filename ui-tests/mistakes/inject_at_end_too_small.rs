// A homogenised polynomial, which has one more variable, is injected into too small a ring.
use algebra::prelude::*;

ring!(R = Q[x, y, z]);

fn main() {
    let f = poly!(R: #x + 1).homogenise();
    let g = f.inj_vars_at_end::<OrdPoly<Q, Lex, 3>>();
    assert_eq!(g.to_string(), "X1 + X4");
}

use algebra::prelude::*;

ring!(R = Q[x, y, z]);

fn main() {
    let f = poly!(R: #x + 1).homogenise();
    let g = f.inj_vars_at_end::<OrdPoly<Q, Lex, 5>>();
    assert_eq!(g.to_string(), "X1 + X4");
}

// Polynomials under two orders are added.
use algebra::prelude::*;

fn main() {
    let f = OrdPoly::<Q, Lex, 2>::var(0);
    let g = OrdPoly::<Q, Grevlex, 2>::var(1);
    let sum = f + g;
    assert_eq!(sum.to_string(), "X0 + X1");
}

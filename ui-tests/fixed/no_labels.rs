use algebra::prelude::*;

ring!(R = OrdPoly<Q, Lex, 2> as [x, y]);

fn main() {
    let f: R = poly!(#x + #y);
    assert_eq!(f.to_string(), "x + y");
}

// A ring without labels is asked for a variable by name.
use algebra::prelude::*;

type R = OrdPoly<Q, Lex, 2>;

fn main() {
    let f: R = poly!(#x + #y);
    assert_eq!(f.to_string(), "x + y");
}

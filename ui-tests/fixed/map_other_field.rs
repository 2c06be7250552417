use algebra::hom;
use algebra::prelude::*;

ring!(P = Q[x]);
ring!(T = Q[t]);

fn main() {
    let f = hom!(P -> T: #x => #t);
    assert_eq!(f.to_string(), "x => t");
}

// A map leaves out a variable.
use algebra::hom;
use algebra::prelude::*;

ring!(P = Q[x, y]);
ring!(T = Q[t]);

fn main() {
    let f = hom!(P -> T: #x => #t);
    assert_eq!(f.to_string(), "x => t, y => 1");
}

use algebra::hom;
use algebra::prelude::*;

ring!(P = Q[x, y]);
ring!(T = Q[t]);

fn main() {
    let f = hom!(P -> T: #x => #t, #y => 1);
    assert_eq!(f.to_string(), "x => t, y => 1");
}

// A map goes to a ring over another field.
use algebra::hom;
use algebra::prelude::*;

ring!(P = Q[x]);
ring!(T = Fp<7>[t]);

fn main() {
    let f = hom!(P -> T: #x => #t);
    assert_eq!(f.to_string(), "x => t");
}

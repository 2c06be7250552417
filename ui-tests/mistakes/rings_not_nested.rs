// A polynomial is mapped by name into a ring that lacks some of its variables.
use algebra::prelude::*;

ring!(R = Q[x, y, z]);
ring!(S = Q[w, x]);

fn main() {
    let f = poly!(R: #x + #z).canonical_map::<S>();
    assert_eq!(f.to_string(), "x + z");
}

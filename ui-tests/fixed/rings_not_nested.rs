use algebra::prelude::*;

ring!(R = Q[x, y, z]);
ring!(S = Q[w, x, y, z]);

fn main() {
    let f = poly!(R: #x + #z).canonical_map::<S>();
    assert_eq!(f.to_string(), "x + z");
}

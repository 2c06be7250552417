use algebra::prelude::*;

ring!(R = Q[x[0..4]]);
ring!(S = Q[x[0..5]]);

fn main() {
    let f = poly!(R: #x[0]).canonical_map::<S>();
    assert_eq!(f.to_string(), "x[0]");
}

use algebra::prelude::*;

ring!(R = Q[x, y, z]);
ring!(S = Q[x, y]);

fn main() {
    let (f, g) = (poly!(R: #z), poly!(S: #x));
    let sum = f + g.canonical_map::<R>();
    assert_eq!(sum.to_string(), "x + z");
}

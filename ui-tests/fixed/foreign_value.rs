use algebra::prelude::*;

ring!(R = Q[x, y, z]);
ring!(S = Q[x, y]);

fn main() {
    let g = poly!(S: #x + #y).canonical_map::<R>();
    let f = poly!(R: #z * g);
    assert_eq!(f.to_string(), "x*z + y*z");
}

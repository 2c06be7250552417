use algebra::prelude::*;

ring!(R = Q[x, y, z]);
ring!(S = Q[y, z]);

fn main() {
    let shadow = ideal!(R: #x^2 - #y, #x^3 - #z).eliminate::<S>();
    assert_eq!(shadow.to_string(), "(y^3 - z^2)");
}

// An ideal is eliminated to a ring with a variable that its own ring lacks.
use algebra::prelude::*;

ring!(R = Q[x, y, z]);
ring!(S = Q[y, w]);

fn main() {
    let shadow = ideal!(R: #x^2 - #y, #x^3 - #z).eliminate::<S>();
    assert_eq!(shadow.to_string(), "(y^3 - z^2)");
}

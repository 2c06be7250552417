// An ideal is mapped by name into a ring that lacks one of its variables.
use algebra::prelude::*;

ring!(R = Q[x, y, z]);
ring!(S = Q[y, x], Lex);

fn main() {
    let ideal = ideal!(R: #x - #z).canonical_map::<S>();
    assert_eq!(ideal.to_string(), "(x - z)");
}

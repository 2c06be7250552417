use algebra::prelude::*;

ring!(R = Q[x, y, z]);
ring!(S = Q[y, x, z], Lex);

fn main() {
    let ideal = ideal!(R: #x - #z).canonical_map::<S>();
    assert_eq!(ideal.to_string(), "(x - z)");
}

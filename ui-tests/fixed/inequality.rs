use algebra::prelude::*;

ring!(R = Q[x, y]);

fn main() {
    let f = ideal!(R: #y * #x = 1);
    assert_eq!(f.to_string(), "(x*y - 1)");
}

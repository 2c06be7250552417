use algebra::prelude::*;

ring!(R = Q[x, y]);

fn main() {
    let f = ideal!(R: #x = #y, #y = 1);
    assert_eq!(f.to_string(), "(x - y, y - 1)");
}

use algebra::prelude::*;

ring!(R = Q[x, y]);

fn main() {
    let f = poly!(R: #x * #y + 1);
    assert_eq!(f.to_string(), "x*y + 1");
}

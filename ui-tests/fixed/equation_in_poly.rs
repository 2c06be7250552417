use algebra::prelude::*;

ring!(R = Q[x, y]);

fn main() {
    let f = poly!(R: #x - 1);
    assert_eq!(f.to_string(), "x - 1");
}

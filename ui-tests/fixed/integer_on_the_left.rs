use algebra::prelude::*;

ring!(R = Q[x, y]);

fn main() {
    let n = "abc".len();
    let f = Z::from(n) * poly!(R: #x);
    assert_eq!(f.to_string(), "3*x");
}

use algebra::prelude::*;

ring!(R = Q[x, y]);

fn main() {
    let n = "abc".len();
    let f = poly!(R: #x) * Z::from(n);
    assert_eq!(f.to_string(), "3*x");
}

use algebra::prelude::*;

ring!(R = Q[x, y]);

fn main() {
    let f: R = poly!(sum(i * #x^i for i in 0..3));
    assert_eq!(f.to_string(), "2*x^2 + x");
}

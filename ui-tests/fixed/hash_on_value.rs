use algebra::prelude::*;

ring!(R = Q[x, y]);

fn main() {
    let radius = 5;
    let f = poly!(R: radius * #x);
    assert_eq!(f.to_string(), "5*x");
}

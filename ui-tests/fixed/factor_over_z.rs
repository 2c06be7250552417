use algebra::prelude::*;

ring!(R = Q[x]);

fn main() {
    let factors = poly!(R: #x^2 - 1).factor();
    assert_eq!(factors.unwrap().to_string(), "(x - 1)*(x + 1)");
}

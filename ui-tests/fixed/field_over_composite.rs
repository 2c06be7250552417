use algebra::prelude::*;

field!(K = Fp<7>(t));
ring!(R = K[x]);

fn main() {
    assert_eq!(poly!(R: #x / 2).to_string(), "4*x");
}

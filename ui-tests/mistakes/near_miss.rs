// A variable's name is misspelt. The compiler goes on to quote the ring's declaration.
use algebra::prelude::*;

ring!(R = Q[theta, phi]);

fn main() {
    let f = poly!(R: #thta + 1);
    assert_eq!(f.to_string(), "theta + 1");
}

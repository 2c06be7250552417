use algebra::prelude::*;

ring!(R = Q[theta, phi]);

fn main() {
    let f = poly!(R: #theta + 1);
    assert_eq!(f.to_string(), "theta + 1");
}

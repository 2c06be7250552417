// A root is adjoined to the integers.
use algebra::prelude::*;

field!(K = Z[a] / (#a^2 - 2));
ring!(R = K[x]);

fn main() {
    assert_eq!(poly!(R: #x / 2).to_string(), "1/2*x");
}

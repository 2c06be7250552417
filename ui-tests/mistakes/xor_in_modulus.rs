// A prime is written with a power in braces, where it is Rust.
use algebra::prelude::*;

ring!(R = Fp<{2^16 + 1}>[x]);

fn main() {
    assert_eq!(poly!(R: -#x).to_string(), "65536*x");
}

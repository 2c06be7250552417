// The modulus of `Fp` is a power of a prime.
use algebra::prelude::*;

ring!(R = Fp<8>[x, y]);

fn main() {
    assert_eq!(R::var(0).to_string(), "x");
}

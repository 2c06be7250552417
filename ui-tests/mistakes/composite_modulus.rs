// The modulus of a prime field is not prime.
use algebra::prelude::*;

ring!(T = Fp<6>[x]);

fn main() {
    let f: T = poly!(8 * #x);
    assert_eq!((&f * &f).to_string(), "x^2");
}

// The modulus of a large prime field is not prime.
use algebra::prelude::*;

field!(F = Fp<2^67 - 1>);

fn main() {
    assert_eq!(F::from(2).pow(89), F::one());
}

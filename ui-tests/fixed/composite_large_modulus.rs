use algebra::prelude::*;

field!(F = Fp<2^89 - 1>);

fn main() {
    assert_eq!(F::from(2).pow(89), F::one());
}

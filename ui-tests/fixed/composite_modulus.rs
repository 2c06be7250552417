use algebra::prelude::*;

ring!(T = Fp<7>[x]);

fn main() {
    let f: T = poly!(8 * #x);
    assert_eq!((&f * &f).to_string(), "x^2");
}

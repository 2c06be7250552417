use algebra::prelude::*;

ring!(Gauss = Q[i] / (#i^2 + 1));

fn main() {
    let f: Gauss = poly!(#i^3);
    assert_eq!((f + Gauss::one()).to_string(), "-i + 1");
}

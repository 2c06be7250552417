use algebra::prelude::*;

fn main() {
    let u: Unipol<Z> = poly!(#x + 8);
    let f = u.map_coefficients::<Unipol<Fp<7>>>(Fp::from_integer);
    assert_eq!(f.to_string(), "x + 1");
}

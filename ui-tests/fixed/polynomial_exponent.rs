use algebra::prelude::*;

ring!(R = Q[x, y, z]);

fn main() {
    let k = 2;
    let f: R = poly!(#x^(k + 1));
    assert_eq!(f.to_string(), "x^3");
}

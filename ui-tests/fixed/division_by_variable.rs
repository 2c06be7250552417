use algebra::prelude::*;

ring!(R = Q[x, y, z]);

fn main() {
    let f: R = poly!(R: #x * #y).divide(&[poly!(#y)]).0.remove(0);
    assert_eq!(f.to_string(), "x");
}

use algebra::prelude::*;

ring!(R = Q[x, y, z]);

fn main() {
    let f: R = poly!(#x + 1/10);
    assert_eq!(f.to_string(), "x + 1/10");
}

// The ring is inferred from the context, and lacks a variable.
use algebra::prelude::*;

ring!(R = Q[x, y, z]);

fn main() {
    let f: R = poly!(#x * #y);
    assert_eq!(f, poly!(#y * #theta));
}

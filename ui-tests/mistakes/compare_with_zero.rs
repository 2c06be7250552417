// A polynomial is compared with an integer.
use algebra::prelude::*;

ring!(R = Q[x, y]);

fn main() {
    let f: R = poly!(#x - #x);
    let vanishes = f == 0;
    assert_eq!(vanishes.to_string(), "true");
}

use algebra::prelude::*;

ring!(R = Q[x, y]);

fn main() {
    let f: R = poly!(#x - #x);
    let vanishes = f.is_zero();
    assert_eq!(vanishes.to_string(), "true");
}

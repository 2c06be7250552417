// `poly!` stands where an ideal is wanted.
use algebra::prelude::*;

ring!(R = Q[x, y]);

fn main() {
    let f = Ideal::<R>::sum(&ideal!(#x), &poly!(#y));
    assert_eq!(f.to_string(), "(x, y)");
}

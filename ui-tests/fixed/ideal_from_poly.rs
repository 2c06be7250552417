use algebra::prelude::*;

ring!(R = Q[x, y]);

fn main() {
    let f = Ideal::<R>::sum(&ideal!(#x), &ideal!(#y));
    assert_eq!(f.to_string(), "(x, y)");
}

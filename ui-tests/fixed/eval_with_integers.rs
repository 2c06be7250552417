use algebra::prelude::*;

ring!(R = Q[x, y]);

fn main() {
    let f: R = poly!(#x * #y);
    let value = algebra::eval!(f, #x = 3, #y = 4);
    assert_eq!(value.to_string(), "12");
}

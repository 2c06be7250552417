// The method `eval` is given integers.
use algebra::prelude::*;

ring!(R = Q[x, y]);

fn main() {
    let f: R = poly!(#x * #y);
    let value = f.eval([3, 4]);
    assert_eq!(value.to_string(), "12");
}

// A polynomial is a `const`.
use algebra::prelude::*;

ring!(R = Q[x, y]);
const F: R = poly!(#x + 1);

fn main() {
    assert_eq!(F.to_string(), "x + 1");
}

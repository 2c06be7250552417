// The ring comes last.
use algebra::prelude::*;

ring!(R = Q[x, y]);

fn main() {
    let f = poly!(#x + 1, R);
    assert_eq!(f.to_string(), "x + 1");
}

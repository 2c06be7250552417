// An iterator's `sum` does not fix the ring of its items.
use algebra::prelude::*;

ring!(R = Q[x, y]);

fn main() {
    let f: R = (0..3).map(|i| poly!(i * #x^i)).sum();
    assert_eq!(f.to_string(), "2*x^2 + x");
}

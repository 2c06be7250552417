// A label has an index outside its family.
use algebra::prelude::*;

ring!(R = Q[x[0..4], a[1..=2, 1..=3]]);

fn main() {
    let f = poly!(R: #x[3]^2).diff(label!(x[7]));
    assert_eq!(f.to_string(), "2*x[3]");
}

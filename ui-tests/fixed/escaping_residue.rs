use algebra::prelude::*;

ring!(R = Q[x]);

fn main() {
    let ideal = ideal!(R: #x^2 - 2);
    let cube = with_quotient!(ideal, |ring| ring.project(&poly!(#x^3)).lift());
    assert_eq!(cube.to_string(), "2*x");
}

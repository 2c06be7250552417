use algebra::prelude::*;

ring!(T = Q[x]);

fn main() {
    let f: T = poly!(0.25 * #x);
    assert_eq!(f.to_string(), "1/4*x");
}

use algebra::prelude::*;

ring!(R = Q[x, y, z]);

fn main() {
    let f: R = poly!(2 * #x + 1);
    assert_eq!(f.to_string(), "2*x + 1");
}

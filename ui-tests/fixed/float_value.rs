use algebra::prelude::*;

ring!(R = Q[x, y, z]);

fn main() {
    let half = Q::new(1, 2);
    let f = poly!(R: half * #x);
    assert_eq!(f.to_string(), "1/2*x");
}

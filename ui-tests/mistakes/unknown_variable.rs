// A polynomial uses a variable that its ring does not declare.
use algebra::prelude::*;

ring!(R = Q[x, y, z]);

fn main() {
    let f = poly!(R: #x + #w^2 + #w);
    assert_eq!(f.to_string(), "y^2 + x + y");
}

use algebra::prelude::*;

ring!(R = Q[x, y, z]);

fn main() {
    let f = poly!(R: #x + #y^2 + #y);
    assert_eq!(f.to_string(), "y^2 + x + y");
}

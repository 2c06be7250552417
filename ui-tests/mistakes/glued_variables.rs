// Two variables are written as one name.
use algebra::prelude::*;

ring!(R = Q[x, y]);

fn main() {
    let f = poly!(R: #xy + 1);
    assert_eq!(f.to_string(), "x*y + 1");
}

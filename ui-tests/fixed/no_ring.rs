use algebra::prelude::*;

ring!(R = Q[x, y]);

fn main() {
    let f = poly!(R: #x^2 + #y);
    assert_eq!(format!("{f}"), "x^2 + y");
}

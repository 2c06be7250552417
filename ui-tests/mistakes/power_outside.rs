// A power is written with `^` outside the macros.
use algebra::prelude::*;

ring!(R = Q[x, y]);

fn main() {
    let [x, y] = R::vars();
    let f = x^2 + y^2;
    assert_eq!(f.to_string(), "x^2 + y^2");
}

// One polynomial divides another with `/`.
use algebra::prelude::*;

ring!(R = Q[x, y]);

fn main() {
    let [x, y] = R::vars();
    let f = (&x * &y) / &y;
    assert_eq!(f.to_string(), "x");
}

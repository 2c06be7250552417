use algebra::prelude::*;

ring!(R = Q[x, y, z]);

fn main() {
    let [x, y, _] = R::vars();
    assert_eq!((x * y).to_string(), "x*y");
}

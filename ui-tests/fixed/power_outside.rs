use algebra::prelude::*;

ring!(R = Q[x, y]);

fn main() {
    let [x, y] = R::vars();
    let f = x.pow(2) + y.pow(2);
    assert_eq!(f.to_string(), "x^2 + y^2");
}

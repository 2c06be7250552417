use algebra::prelude::*;

ring!(R = Q[x, y]);

fn main() {
    let [x, y] = R::vars();
    let f = (&x * &y).divide_exactly(&y).unwrap();
    assert_eq!(f.to_string(), "x");
}

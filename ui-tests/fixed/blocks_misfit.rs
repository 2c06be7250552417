use algebra::prelude::*;

ring!(T = Q[t, x, y], Elim<1>);

fn main() {
    let f: T = poly!(#x^2 + #t);
    assert_eq!(f.to_string(), "t + x^2");
}

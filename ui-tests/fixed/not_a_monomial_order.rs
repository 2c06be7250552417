use algebra::prelude::*;

ring!(T = Q[x, y], Grevlex);

fn main() {
    let [x, y] = T::vars();
    let f: T = poly!(x + y * #y);
    assert_eq!(f.to_string(), "y^2 + x");
}

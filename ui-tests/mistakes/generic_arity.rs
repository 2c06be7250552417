// A function for rings in two variables is given a ring in three.
use algebra::prelude::*;

ring!(R = Q[x, y, z]);

fn circle<P: HasArity<2>>() -> P {
    let [x, y] = P::vars();
    poly!(x * x + y * y - 1)
}

fn main() {
    assert_eq!(circle::<R>().to_string(), "x^2 + y^2 - 1");
}

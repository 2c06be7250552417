// Elements of two quotient rings are added.
use algebra::prelude::*;

ring!(Circle = Q[x, y] / (#x^2 + #y^2 - 1));
ring!(Parabola = Q[x, y] / (#x^2 - #y));

fn main() {
    let (f, g) = (poly!(Circle: #x^2), poly!(Parabola: #x^2));
    let sum = f + g;
    assert_eq!(sum.to_string(), "-y^2 + y + 1");
}

use algebra::prelude::*;

ring!(Plane = Q[c, s]);
ring!(Circle = Q[c, s] / (#c^2 + #s^2 - 1));

fn main() {
    let (f, g) = (poly!(Circle: #c^2), poly!(Plane: #s^2));
    let sum = f + Circle::project(g);
    assert_eq!(sum.to_string(), "1");
}

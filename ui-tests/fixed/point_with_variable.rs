use algebra::prelude::*;

ring!(R = Q[x, y]);

fn main() {
    let g = poly!(R: #x + #y);
    let f = algebra::subst!(g, #x = #y, #y = 1);
    assert_eq!(f.to_string(), "y + 1");
}

use algebra::prelude::*;

ring!(R = Q[x, y]);

fn main() {
    let f: R = poly!(#x);
    let g: R = f + poly!(R: #y);
    assert_eq!(g.to_string(), "x + y");
}

use algebra::prelude::*;

ring!(Line = Q[x]);

fn main() {
    let square = poly!(Line: #x^2 + 1);
    assert_eq!(square.to_string(), "x^2 + 1");
}

// The rows of a matrix differ in length.
use algebra::matrix;
use algebra::prelude::*;

ring!(R = Q[x, y]);

fn main() {
    let f = matrix![R: #x, 1; #y].determinant();
    assert_eq!(f.to_string(), "x*y - 1");
}

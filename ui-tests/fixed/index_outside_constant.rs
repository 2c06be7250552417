use algebra::prelude::*;

const N: usize = 3;
ring!(R = Q[x[0..N]]);

fn main() {
    let f = poly!(R: #x[2]);
    assert_eq!(f.to_string(), "x[2]");
}

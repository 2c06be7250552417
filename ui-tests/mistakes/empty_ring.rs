// A ring declares no variable.
use algebra::prelude::*;

ring!(T = Q[]);

fn main() {
    let f: T = poly!(1 + 1);
    assert_eq!(f.to_string(), "2");
}

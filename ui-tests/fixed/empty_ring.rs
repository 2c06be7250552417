use algebra::prelude::*;

ring!(T = Q[x]);

fn main() {
    let f: T = poly!(1 + 1);
    assert_eq!(f.to_string(), "2");
}

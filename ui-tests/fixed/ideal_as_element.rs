use algebra::prelude::*;

ring!(R = Q[x, y]);

fn main() {
    let ideal: Ideal<R> = ideal!(#x^2 - 1, #y);
    assert_eq!(ideal.to_string(), "(x^2 - 1, y)");
}

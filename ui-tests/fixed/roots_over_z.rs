use algebra::prelude::*;

ring!(R = Q[x]);

fn main() {
    let roots = poly!(R: #x^2 - 1).roots();
    assert_eq!(roots.unwrap().len(), 2);
}

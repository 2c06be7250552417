// A system is solved over the integers.
use algebra::prelude::*;

ring!(R = Z[x, y]);

fn main() {
    let solutions = ideal!(R: #x^2 - 2, #y - #x).real_solutions();
    assert_eq!(solutions.unwrap().len(), 2);
}

use algebra::prelude::*;

ring!(R = Q[x, y]);

fn main() {
    let solutions = ideal!(R: #x^2 - 2, #y - #x).real_solutions();
    assert_eq!(solutions.unwrap().len(), 2);
}

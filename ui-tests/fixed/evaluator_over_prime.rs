use algebra::prelude::*;

ring!(R = Q[x]);

fn main() {
    let evaluator = algebra::Evaluator::<f64>::new(&[poly!(R: #x + 1)]);
    assert_eq!(evaluator.variable_count(), 1);
}

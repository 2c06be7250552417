// Polynomials over a finite field are evaluated in floating point.
use algebra::prelude::*;

ring!(R = Fp<7>[x]);

fn main() {
    let evaluator = algebra::Evaluator::<f64>::new(&[poly!(R: #x + 1)]);
    assert_eq!(evaluator.variable_count(), 1);
}

//! The minimal polynomial of an element, as the first linear relation among its powers.

use super::multiplication::Multiplication;
use super::operator::Operator;
use super::quotient::Quotient;
use crate::arithmetic::kernel::Arithmetic;
use crate::control::Run;
use crate::control::error::Result;
use crate::linear::Dependencies;
use crate::linear::lift::{Answer, Instance, Solve, Task};

/// Its input is the basis and then the element. Its one vector is the polynomial, the constant term first.
pub struct MinimalPolynomial(pub Quotient);

impl Task for MinimalPolynomial {
    type Shape = ();
    type Trace = ();
}

impl<A: Arithmetic> Solve<A> for MinimalPolynomial {
    fn solve(&self, instance: Instance<'_, A>, _: Option<&mut ()>, run: &Run) -> Result<Answer<(), A::Scalar>> {
        let arithmetic = instance.arithmetic;
        let (element, mut multiplication) = Multiplication::with_element(arithmetic, &self.0, instance.input, run);
        let operator = Operator::of_element(&element, &mut multiplication)?;
        let mut powers = Dependencies::new(arithmetic, self.0.dimension);
        let mut power = vec![arithmetic.one()];
        loop {
            multiplication.spend(&power)?;
            run.spend(powers.cost())?;
            run.check_room(|| multiplication.bytes() + operator.bytes() + powers.bytes())?;
            if let Some(mut relation) = powers.relation_or_insert(&power) {
                relation.push(arithmetic.one());
                return Ok(Answer { shape: (), vectors: vec![relation] });
            }
            power = operator.times(&power);
        }
    }
}

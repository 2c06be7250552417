//! Ways to point at a variable.

use super::Polynomial;

/// Points at a variable of the ring `P`: its label, its position from 0, or the variable itself.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not name a variable of `{P}`",
    label = "write a label, as `label!(x)`, or a position from 0"
)]
pub trait VariableOf<P> {
    /// The variable's position.
    ///
    /// # Panics
    /// If a position or a computed index is outside the ring, or a polynomial is given that is not a variable.
    fn position(self) -> usize;
}

impl<P: Polynomial> VariableOf<P> for usize {
    #[track_caller]
    fn position(self) -> usize {
        assert!(self < P::ARITY, "there is no variable at position {self} in a ring of {} variables", P::ARITY);
        self
    }
}

/// The position of the variable that a polynomial is.
#[track_caller]
pub fn position_of<P: Polynomial>(f: &P) -> usize {
    let position = f.leading_monomial().and_then(|lead| lead.exponents().iter().position(|&exponent| exponent > 0));
    match position.filter(|&position| *f == P::var(position)) {
        Some(position) => position,
        None => panic!("`{f}` is not a variable: write a label, as `label!(x)`"),
    }
}

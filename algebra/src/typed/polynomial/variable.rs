//! Ways to point at a variable.

use super::Polynomial;

/// Points at a variable of the ring `P`: its label, or its position from 0.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not name a variable of `{P}`",
    label = "write a label, as `label!(x)`, or a position from 0"
)]
pub trait VariableOf<P> {
    /// The variable's position.
    ///
    /// # Panics
    /// If a position is given, and `P` has too few variables.
    fn position(self) -> usize;
}

impl<P: Polynomial> VariableOf<P> for usize {
    #[track_caller]
    fn position(self) -> usize {
        assert!(self < P::ARITY, "there is no variable at position {self} in a ring of {} variables", P::ARITY);
        self
    }
}

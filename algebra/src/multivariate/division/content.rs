//! Lists of rationals that are kept as coprime integers.

use num_traits::{One, Zero};

use crate::arithmetic::number::{Q, Z};
use crate::arithmetic::structure::{Domain, Native};
use crate::control::Run;
use crate::control::error::Result;

/// The conversions of a field that is Q.
pub struct Rationals<E> {
    pub to: fn(&E) -> Q,
    pub from: fn(Q) -> E,
}

impl<E> Rationals<E> {
    pub fn of(domain: &impl Domain<Element = E>) -> Option<Self> {
        let Native::Rational { to, from } = domain.native() else { return None };
        Some(Self { to, from })
    }

    /// Divides lists of integers by the gcd of them all.
    pub fn remove_content(&self, lists: &mut [&mut [E]], run: &Run) -> Result<()> {
        let mut content = Z::zero();
        for value in lists.iter().flat_map(|list| list.iter().rev()) {
            let value = (self.to)(value);
            run.check_before(value.numerator().bits() / 64)?;
            content = content.common_divisor(value.numerator());
            if content.is_one() {
                return Ok(());
            }
        }
        for value in lists.iter_mut().flat_map(|list| list.iter_mut()) {
            let own = (self.to)(value);
            run.check_before(own.numerator().bits() / 64)?;
            *value = (self.from)(own.numerator().cofactor(&content).into());
        }
        Ok(())
    }

    pub fn clear_denominators(&self, values: &mut [E]) {
        let (_, integers) = Q::clear_denominators(&values.iter().map(self.to).collect::<Vec<_>>());
        values.iter_mut().zip(integers).for_each(|(value, integer)| *value = (self.from)(integer.into()));
    }
}

//! Values of the fields that `field!` declares.

use num_traits::{One, Zero};
use proptest::collection::vec;
use proptest::prelude::{BoxedStrategy, Strategy, any};
use proptest::prop_oneof;

use super::enumeration::{Slot, selections};
use super::sample::{Sample, small, with_depths};
use crate::arithmetic::number::Z;
use crate::arithmetic::structure::{Factorable, Field};
use crate::typed::field::{Adjoined, Algebraic, Fraction, LargeFp, LargePrime};
use crate::typed::polynomial::Polynomial;

/// The depth is the least absolute value of an integer with that residue.
impl<P: LargePrime<N>, const N: usize> Sample for LargeFp<P, N> {
    fn strategy() -> BoxedStrategy<Self> {
        let radix = Self::from(1u128 << 64);
        let long = vec(any::<u64>(), N + 1)
            .prop_map(move |words| words.into_iter().fold(Self::zero(), |high, word| high * radix + Self::from(word)));
        // These are held as the limbs of the integer, which crowd around the ends of words.
        let held = Z::strategy().prop_map(move |integer| (0..N).fold(Self::from(integer), |a, _| a / radix));
        prop_oneof![Z::strategy().prop_map(Self::from), held, long].boxed()
    }

    fn of_depth(depth: u32) -> Vec<Self> {
        Z::of_depth(depth).into_iter().map(Self::from).collect()
    }
}

/// The depth is that of the polynomial in the generator.
impl<F: Factorable + Sample, M: Adjoined<F>> Sample for Algebraic<F, M> {
    fn strategy() -> BoxedStrategy<Self> {
        vec(F::strategy(), 0..Self::modulus().coefficients().len()).prop_map(Self::from_coefficients).boxed()
    }

    fn of_depth(depth: u32) -> Vec<Self> {
        let slot = |power: u32| {
            let term = |c| Self::from_coefficients(std::iter::repeat_n(F::zero(), power as usize).chain([c]));
            with_depths::<F>(depth - power).map(|(own, c)| (own + power, term(c))).collect()
        };
        let slots: Vec<Slot<Self>> = (0..depth).take(Self::modulus().coefficients().len() - 1).map(slot).collect();
        selections(&slots, depth).into_iter().map(|terms| terms.into_iter().sum()).collect()
    }
}

/// The depth is the sum of those of the numerator and the denominator, less that of one. Random fractions have parts
/// that are products of shallow polynomials, so that they often share factors.
impl<R: Polynomial<Coeff: Field + Sample>> Sample for Fraction<R> {
    fn strategy() -> BoxedStrategy<Self> {
        let product = vec(small::<R>(4), 0..=2).prop_map(|factors| factors.into_iter().fold(R::one(), R::mul));
        let parts = (R::Coeff::strategy(), product.clone(), product);
        parts.prop_map(|(scalar, top, bottom)| Self::new(R::constant(scalar) * top, bottom)).boxed()
    }

    fn of_depth(depth: u32) -> Vec<Self> {
        let mut all: Vec<Self> = R::of_depth(depth).into_iter().map(|f| Self::new(f, R::one())).collect();
        let is_denominator = |f: &R| !f.is_one() && f.leading_coefficient().is_some_and(One::is_one);
        for (own, bottom) in with_depths::<R>(depth).filter(|(_, bottom)| is_denominator(bottom)) {
            let fractions = R::of_depth(depth + 1 - own).into_iter().map(|top| Self::new(top, bottom.clone()));
            all.extend(fractions.filter(|fraction| *fraction.denominator() == bottom));
        }
        all
    }
}

//! Values to test with: at random, and all of them by depth.

use std::fmt::Debug;

use num_rational::BigRational;
use num_traits::{One, Zero};
use proptest::collection::vec;
use proptest::prelude::{BoxedStrategy, Strategy, any};
use proptest::prop_oneof;
use proptest::sample::select;

use super::enumeration::{Slot, monomials_of_degree, selections};
use super::shape::Shape;
use crate::arithmetic::coefficient::{Fp, Zn};
use crate::arithmetic::number::{Q, Z};
use crate::arithmetic::structure::{EuclideanDomain, MultiplicativeMonoid};
use crate::typed::ideal::Ideal;
use crate::typed::polynomial::Polynomial;
use crate::typed::quotient::{Quotient, Relations};

/// A type with values to test with. Implement it for your coefficients, and their polynomials and ideals have it too.
pub trait Sample: Clone + Debug + 'static {
    /// Random values, extreme ones among them, that shrink towards zero.
    fn strategy() -> BoxedStrategy<Self>;

    /// All values of exactly this depth. Each value has one depth, and in a ring only zero has depth 0.
    fn of_depth(depth: u32) -> Vec<Self>;
}

/// Every value of at most this depth, once, the shallowest first. A depth is listed only when it is reached.
///
/// ```
/// use algebra::prelude::*;
/// let all: Vec<String> = algebra::testing::enumerate::<OrdPoly<Fp<2>, Lex, 1>>(3).map(|f| f.to_string()).collect();
/// assert_eq!(all, ["0", "1", "X0", "X0 + 1", "X0^2"]);
/// ```
pub fn enumerate<T: Sample>(depth: u32) -> impl Iterator<Item = T> {
    (0..=depth).flat_map(T::of_depth)
}

/// A random value of depth from 1 to `depth`, so never zero. It shrinks to shallower ones.
///
/// # Panics
/// If there is no such value.
pub fn small<T: Sample>(depth: u32) -> BoxedStrategy<T> {
    let values: Vec<T> = (1..=depth).flat_map(T::of_depth).collect();
    assert!(!values.is_empty(), "no value has a depth from 1 to {depth}");
    select(values).boxed()
}

/// The depth is the absolute value. Random integers reach 320 bits, and crowd around the ends of machine words.
impl Sample for Z {
    fn strategy() -> BoxedStrategy<Z> {
        let near_word_end =
            (0..=6u64, -2..=2).prop_map(|(half_words, step)| Z::from(2).pow(32 * half_words) + Z::from(step));
        let long = vec(any::<u64>(), 1..=5).prop_map(|words| {
            words.into_iter().fold(Z::zero(), |high, word| high * Z::from(1u128 << 64) + Z::from(word))
        });
        let magnitude = prop_oneof![4 => (0..=12).prop_map(Z::from), 1 => near_word_end, 2 => long];
        (magnitude, any::<bool>()).prop_map(|(n, negative)| if negative { -n } else { n }).boxed()
    }

    fn of_depth(depth: u32) -> Vec<Z> {
        if depth == 0 { vec![Z::zero()] } else { vec![depth.into(), -Z::from(depth)] }
    }
}

/// The depth of a non-zero fraction is its height: the greater of its denominator and its numerator's absolute value.
impl Sample for Q {
    fn strategy() -> BoxedStrategy<Q> {
        let fraction = |(top, bottom): (Z, Z)| if bottom.is_zero() { top.into() } else { Q::new(top, bottom) };
        (Z::strategy(), Z::strategy()).prop_map(fraction).boxed()
    }

    fn of_depth(depth: u32) -> Vec<Q> {
        if depth <= 1 {
            return Z::of_depth(depth).into_iter().map(Q::from).collect();
        }
        let coprime = (1..depth).filter(|&other| Z::from(other).gcd(&depth.into()).is_one());
        coprime.flat_map(|other| [Q::new(depth, other), Q::new(other, depth)]).flat_map(|q| [q.clone(), -q]).collect()
    }
}

/// As for [`Q`].
impl Sample for BigRational {
    fn strategy() -> BoxedStrategy<Self> {
        Q::strategy().prop_map(Self::from).boxed()
    }

    fn of_depth(depth: u32) -> Vec<Self> {
        Q::of_depth(depth).into_iter().map(Self::from).collect()
    }
}

macro_rules! residues {
    ($($Ring:ident)*) => {$(
        /// The depth is the least absolute value of an integer with that residue.
        impl<const P: u64> Sample for $Ring<P> {
            fn strategy() -> BoxedStrategy<Self> {
                let near_half = (0..=2u64).prop_map(|step| Self::from(P / 2 + step));
                prop_oneof![2 => (-3..=3).prop_map(Self::from), 1 => near_half, 4 => (0..P).prop_map(Self::from)].boxed()
            }

            fn of_depth(depth: u32) -> Vec<Self> {
                let mut residues: Vec<Self> = Z::of_depth(depth).into_iter().map(Self::from).collect();
                residues.dedup();
                if u64::from(depth) <= P / 2 { residues } else { Vec::new() }
            }
        }
    )*};
}
residues!(Fp Zn);

/// The depth is the sum, over the terms, of the degree and the coefficient's depth. Random polynomials have the default
/// [`Shape`].
impl<P: Polynomial<Coeff: Sample>> Sample for P {
    fn strategy() -> BoxedStrategy<P> {
        Shape::new().polynomials(P::Coeff::strategy())
    }

    fn of_depth(depth: u32) -> Vec<P> {
        let coefficients: Vec<_> = with_depths::<P::Coeff>(depth).filter(|(_, c)| !c.is_zero()).collect();
        let mut slots: Vec<Slot<_>> = Vec::new();
        for degree in 0..depth {
            let fitting = coefficients.iter().filter(|(own, _)| own + degree <= depth);
            slots.extend(monomials_of_degree(P::ARITY, degree).map(|monomial| {
                fitting.clone().map(|(own, c)| (own + degree, (monomial.clone(), c.clone()))).collect()
            }));
        }
        selections(&slots, depth).into_iter().map(P::from_terms).collect()
    }
}

/// The depth is that of the normal form. Random elements are the classes of random polynomials.
impl<M: Relations<Cover: Sample>> Sample for Quotient<M> {
    fn strategy() -> BoxedStrategy<Self> {
        M::Cover::strategy().prop_map(|f| Self::class_of(&f)).boxed()
    }

    fn of_depth(depth: u32) -> Vec<Self> {
        let classes = M::Cover::of_depth(depth).into_iter().map(|f| (Self::class_of(&f), f));
        classes.filter(|(class, f)| class.normal_form() == f).map(|(class, _)| class).collect()
    }
}

/// The values are the sets of non-zero generators, and the depth is the sum of theirs. Random ideals have the default
/// [`Shape`], and coefficients of depth at most 3.
impl<P: Polynomial<Coeff: Sample>> Sample for Ideal<P> {
    fn strategy() -> BoxedStrategy<Self> {
        Shape::new().ideals(small(3))
    }

    fn of_depth(depth: u32) -> Vec<Self> {
        let slots: Vec<Slot<P>> = with_depths(depth).map(|generator| vec![generator]).collect();
        selections(&slots, depth).into_iter().map(Ideal::new).collect()
    }
}

/// The values of positive depth up to this one, each after its depth.
pub(super) fn with_depths<T: Sample>(depth: u32) -> impl Iterator<Item = (u32, T)> {
    (1..=depth).flat_map(|own| T::of_depth(own).into_iter().map(move |value| (own, value)))
}

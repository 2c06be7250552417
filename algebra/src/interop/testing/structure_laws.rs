//! The axioms of the algebraic hierarchy.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use num_traits::Zero;
use proptest::prelude::Strategy;

use super::checker::{Laws, Violation};
use super::sample::Sample;
use crate::arithmetic::number::Z;
use crate::arithmetic::structure::{
    AdditiveGroup, AdditiveMonoid, CommutativeRing, EuclideanDomain, Field, IntegralDomain, Module,
    MultiplicativeMonoid, Ring,
};
use crate::multivariate::monomial::Monomial;
use crate::multivariate::monomial::order::Order;
use crate::typed::polynomial::Polynomial;

fn sum<T: AdditiveMonoid>(a: &T, b: &T) -> T {
    a.clone() + b
}

fn product<T: MultiplicativeMonoid>(a: &T, b: &T) -> T {
    a.clone() * b
}

/// The value after an assigning operator.
fn updated<T: Clone>(a: &T, update: impl FnOnce(&mut T)) -> T {
    let mut a = a.clone();
    update(&mut a);
    a
}

fn divides<T: EuclideanDomain>(divisor: &T, a: &T) -> bool {
    if divisor.is_zero() { a.is_zero() } else { a.div_rem(divisor).1.is_zero() }
}

impl Laws {
    /// The laws of [`AdditiveMonoid`].
    pub fn additive_monoid<T: AdditiveMonoid + Sample>(&self) -> Result<(), Violation> {
        self.check::<T>(&[
            ("a + 0 = a", &|a, _, _| sum(a, &T::zero()) == *a),
            ("a + b = b + a", &|a, b, _| sum(a, b) == sum(b, a)),
            ("(a + b) + c = a + (b + c)", &|a, b, c| sum(a, b) + c == sum(a, &sum(b, c))),
            ("a.is_zero() exactly when a = 0", &|a, _, _| a.is_zero() == (*a == T::zero())),
            ("every form of a + b agrees", &|a, b, _| {
                [a.clone() + b.clone(), updated(a, |a| *a += b)].iter().all(|s| *s == sum(a, b))
            }),
        ])
    }

    /// The laws of [`AdditiveGroup`].
    pub fn additive_group<T: AdditiveGroup + Sample>(&self) -> Result<(), Violation> {
        self.additive_monoid::<T>()?;
        self.check::<T>(&[
            ("-a + a = 0", &|a, _, _| -a.clone() + a == T::zero()),
            ("every form of a - b is -b + a", &|a, b, _| {
                [a.clone() - b, a.clone() - b.clone(), updated(a, |a| *a -= b)].iter().all(|d| *d == -b.clone() + a)
            }),
        ])
    }

    /// The laws of [`MultiplicativeMonoid`].
    pub fn multiplicative_monoid<T: MultiplicativeMonoid + Sample>(&self) -> Result<(), Violation> {
        self.check::<T>(&[
            ("a * 1 = a = 1 * a", &|a, _, _| product(a, &T::one()) == *a && T::one() * a == *a),
            ("(a * b) * c = a * (b * c)", &|a, b, c| product(a, b) * c == product(a, &product(b, c))),
            ("a.is_one() exactly when a = 1", &|a, _, _| a.is_one() == (*a == T::one())),
            ("every form of a * b agrees", &|a, b, _| {
                let expected = product(a, b);
                [a.clone() * b.clone(), a.mul_ref(b), updated(a, |a| *a *= b)].iter().all(|p| *p == expected)
            }),
            ("a.pow(n) is a product of n factors a", &|a, _, _| {
                (0..4).all(|n| a.pow(n) == (0..n).fold(T::one(), |power, _| power * a))
            }),
        ])
    }

    /// The laws of [`Ring`].
    pub fn ring<T: Ring + Sample>(&self) -> Result<(), Violation> {
        self.additive_group::<T>()?;
        self.multiplicative_monoid::<T>()?;
        let hash = |a: &T| BuildHasherDefault::<DefaultHasher>::new().hash_one(a);
        self.check::<T>(&[
            ("a * (b + c) = a * b + a * c", &|a, b, c| product(a, &sum(b, c)) == product(a, b) + product(a, c)),
            ("(a + b) * c = a * c + b * c", &|a, b, c| sum(a, b) * c == product(a, c) + product(b, c)),
            ("a + b - b hashes as a does", &|a, b, _| hash(&(sum(a, b) - b)) == hash(a)),
        ])?;
        let image = T::from_integer;
        self.check::<Z>(&[
            ("from_integer(1) = 1", &|_, _, _| image(&1.into()) == T::one()),
            ("from_integer(a + b) = from_integer(a) + from_integer(b)", &|a, b, _| {
                image(&(a + b)) == image(a) + image(b)
            }),
        ])
    }

    /// The laws of [`CommutativeRing`].
    pub fn commutative_ring<T: CommutativeRing + Sample>(&self) -> Result<(), Violation> {
        self.ring::<T>()?;
        self.check::<T>(&[
            ("a * b = b * a", &|a, b, _| product(a, b) == product(b, a)),
            ("a.inverse() * a = 1", &|a, _, _| a.inverse().is_none_or(|inverse| inverse * a == T::one())),
            ("a * b has an inverse exactly when a and b have", &|a, b, _| {
                product(a, b).inverse().is_some() == (a.inverse().is_some() && b.inverse().is_some())
            }),
            ("a * a is nilpotent exactly when a is, and 0 is", &|a, _, _| {
                product(a, a).is_nilpotent() == a.is_nilpotent() && T::zero().is_nilpotent()
            }),
            ("1 - a has an inverse if a is nilpotent", &|a, _, _| {
                !a.is_nilpotent() || (T::one() - a).inverse().is_some()
            }),
        ])
    }

    /// The laws of [`IntegralDomain`].
    pub fn integral_domain<T: IntegralDomain + Sample>(&self) -> Result<(), Violation> {
        self.commutative_ring::<T>()?;
        self.check::<T>(&[
            ("1 != 0", &|_, _, _| T::one() != T::zero()),
            ("a * b = 0 only if a = 0 or b = 0", &|a, b, _| !product(a, b).is_zero() || a.is_zero() || b.is_zero()),
        ])
    }

    /// The laws of [`EuclideanDomain`], where remainders shrink in `size`. The size of zero is never asked.
    pub fn euclidean_domain<T: EuclideanDomain + Sample, S: Ord>(
        &self,
        size: impl Fn(&T) -> S,
    ) -> Result<(), Violation> {
        self.integral_domain::<T>()?;
        let standard = |a: &T| a.normalising_unit() * a;
        // The gcd laws run Euclid's algorithm, which ends only if these hold.
        self.check::<T>(&[("a = q * b + r, with r zero or smaller than b", &|a, b, _| {
            b.is_zero() || {
                let (q, r) = a.div_rem(b);
                q * b + &r == *a && (r.is_zero() || size(&r) < size(b))
            }
        })])?;
        self.check::<T>(&[
            ("a.normalising_unit() is a unit, and 1 for 0", &|a, _, _| {
                a.normalising_unit().inverse().is_some() && T::zero().normalising_unit() == T::one()
            }),
            ("associates have one standard form", &|a, b, _| {
                [b.normalising_unit(), -T::one()].iter().all(|unit| standard(&product(a, unit)) == standard(a))
            }),
            ("gcd(a, b) is standard, and divides a and b", &|a, b, _| {
                let g = a.gcd(b);
                standard(&g) == g && divides(&g, a) && divides(&g, b)
            }),
            ("gcd(a * c, b * c) = s * a * c + t * b * c", &|a, b, c| {
                let (a, b) = (product(a, c), product(b, c));
                let (g, s, t) = a.extended_gcd(&b);
                g == a.gcd(&b) && g == s * a + t * b
            }),
        ])
    }

    /// The laws of [`Field`].
    pub fn field<T: Field + Sample>(&self) -> Result<(), Violation> {
        self.integral_domain::<T>()?;
        self.check::<T>(&[
            ("a has an inverse unless a = 0", &|a, _, _| a.inverse().is_some() != a.is_zero()),
            ("a / b * b = a", &|a, b, _| {
                b.is_zero() || [a.clone() / b, a.clone() / b.clone()].iter().all(|q| product(q, b) == *a)
            }),
        ])
    }

    /// The laws of `M` as a [`Module`] over `R`. A counterexample pairs scalars with elements: `a = (r, x)` and
    /// `b = (s, y)`.
    pub fn module<R: Ring + Sample, M: Module<R> + Sample>(&self) -> Result<(), Violation> {
        self.additive_group::<M>()?;
        // Pairs by the sum of their depths.
        let smallest = |depth| {
            let layers = (0..=depth).flat_map(|total| (0..=total).map(move |own| (own, total - own)));
            layers.flat_map(|(own, rest)| {
                R::of_depth(own)
                    .into_iter()
                    .flat_map(move |r| M::of_depth(rest).into_iter().map(move |x| (r.clone(), x)))
            })
        };
        self.check_on(
            smallest,
            (R::strategy(), M::strategy()).boxed(),
            &[
                ("1 x = x", &|(_, x), _, _| x.scale(&R::one()) == *x),
                ("r (x + y) = r x + r y", &|(r, x), (_, y), _| sum(x, y).scale(r) == x.scale(r) + y.scale(r)),
                ("(r + s) x = r x + s x", &|(r, x), (s, _), _| x.scale(&sum(r, s)) == x.scale(r) + x.scale(s)),
                ("(r * s) x = r (s x)", &|(r, x), (s, _), _| x.scale(&product(r, s)) == x.scale(s).scale(r)),
            ],
        )
    }

    /// The laws of [`Polynomial`]: a commutative ring whose terms are canonical, and add and multiply as terms do.
    pub fn polynomial<P: Polynomial<Coeff: Sample>>(&self) -> Result<(), Violation> {
        let terms = |f: &P| -> Vec<(Monomial, P::Coeff)> { f.terms().map(|(m, c)| (m, c.clone())).collect() };
        let is_canonical = |f: &P| {
            f.terms().all(|(_, c)| !c.is_zero())
                && terms(f).is_sorted_by(|s, t| P::Order::compare(s.0.exponents(), t.0.exponents()).is_gt())
        };
        self.check::<P>(&[
            ("the terms of a, a + b and a * b are non-zero and descend", &|a, b, _| {
                [a, &sum(a, b), &product(a, b)].into_iter().all(is_canonical)
            }),
            ("a is the sum of its terms", &|a, _, _| P::from_terms(terms(a).into_iter().rev()) == *a),
            ("a + b is the sum of the terms of both", &|a, b, _| {
                P::from_terms([terms(a), terms(b)].concat()) == sum(a, b)
            }),
            ("a * b is the sum of the products of terms", &|a, b, _| {
                let products = a.terms().flat_map(|(m, c)| b.terms().map(move |(n, d)| (&m * &n, product(c, d))));
                P::from_terms(products) == product(a, b)
            }),
        ])?;
        self.commutative_ring::<P>()
    }
}

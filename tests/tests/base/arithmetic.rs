//! Polynomial operations against naive ones on a map from exponents to coefficients.

use std::collections::BTreeMap;
use std::iter::zip;

use algebra::prelude::*;
use algebra::testing::{Sample, Shape, small};
use algebra_tests::property::for_all;
use algebra_tests::rings::{F64, Gf4, Residue, Skew};
use proptest::collection::vec;
use proptest::prelude::Strategy;

use crate::read;

#[derive(Clone, Debug, PartialEq)]
struct Naive<C>(BTreeMap<Vec<u32>, C>);

impl<C: CommutativeRing> Naive<C> {
    fn of<P: Polynomial<Coeff = C>>(f: &P) -> Self {
        Self(f.terms().map(|(monomial, c)| (monomial.exponents().to_vec(), c.clone())).collect())
    }

    fn sum(terms: impl IntoIterator<Item = (Vec<u32>, C)>) -> Self {
        let mut sum = BTreeMap::new();
        for (monomial, c) in terms {
            *sum.entry(monomial).or_insert_with(C::zero) += &c;
        }
        sum.retain(|_, c| !c.is_zero());
        Self(sum)
    }

    fn plus(&self, other: &Self) -> Self {
        Self::sum(self.0.clone().into_iter().chain(other.0.clone()))
    }

    fn minus(&self, other: &Self) -> Self {
        self.plus(&Self::sum(other.0.iter().map(|(m, c)| (m.clone(), -c.clone()))))
    }

    fn times(&self, other: &Self) -> Self {
        let pairs = self.0.iter().flat_map(|s| other.0.iter().map(move |t| (s, t)));
        Self::sum(pairs.map(|((m, c), (n, d))| (zip(m, n).map(|(a, b)| a + b).collect(), c.clone() * d)))
    }

    fn diff(&self, variable: usize) -> Self {
        Self::sum(self.0.iter().flat_map(|(m, c)| {
            let mut lowered = m.clone();
            lowered[variable] = m[variable].saturating_sub(1);
            vec![(lowered, c.clone()); m[variable] as usize]
        }))
    }

    fn subst(&self, variable: usize, value: &Self) -> Self {
        Self::sum(self.0.iter().flat_map(|(m, c)| {
            let mut rest = m.clone();
            rest[variable] = 0;
            (0..m[variable]).fold(Self::sum([(rest, c.clone())]), |product, _| product.times(value)).0
        }))
    }

    fn lead<O: Order>(&self) -> Option<(Vec<u32>, C)> {
        self.0.clone().into_iter().max_by(|s, t| O::compare(&s.0, &t.0))
    }

    /// The term whose product with the leading term is `c` times `monomial`.
    fn cofactor<O: Order>(&self, monomial: &[u32], c: &C) -> Option<Self> {
        let (lead, d) = self.lead::<O>()?;
        let shift = zip(monomial, lead).map(|(a, b)| a.checked_sub(b)).collect::<Option<_>>()?;
        Some(Self::sum([(shift, d.inverse()? * c)]))
    }

    /// The division algorithm of Cox, Little and O'Shea.
    fn divide<O: Order>(mut self, divisors: &[Self]) -> (Vec<Self>, Self) {
        let (mut quotients, mut remainder) = (vec![Self::sum([]); divisors.len()], Self::sum([]));
        while let Some((monomial, c)) = self.lead::<O>() {
            match divisors.iter().enumerate().find_map(|(i, g)| Some((i, g.cofactor::<O>(&monomial, &c)?))) {
                Some((i, term)) => {
                    self = self.minus(&term.times(&divisors[i]));
                    quotients[i] = quotients[i].plus(&term);
                }
                None => remainder.0.extend(self.0.remove_entry(&monomial)),
            }
        }
        (quotients, remainder)
    }
}

/// Also checks that the terms descend, which the map forgets.
#[track_caller]
fn assert_same<P: Polynomial>(f: &P, expected: &Naive<P::Coeff>) {
    assert_eq!(Naive::of(f), *expected);
    assert!(f.terms().is_sorted_by(|s, t| P::Order::compare(s.0.exponents(), t.0.exponents()).is_gt()), "{f}");
}

fn ring_operations<P: Polynomial<Coeff: Sample>>(cases: u32) {
    let long = Shape::new().degree(5).terms(25).polynomials::<P>(P::Coeff::strategy());
    for_all(cases, (&long, &long, P::strategy(), 0..P::ARITY), |(f, g, short, variable)| {
        let (a, b) = (Naive::of(&f), Naive::of(&g));
        assert_same(&(f.clone() + &g), &a.plus(&b));
        assert_same(&(f.clone() - &g), &a.minus(&b));
        assert_same(&f.mul_ref(&g), &a.times(&b));
        assert_same(&f.diff(variable), &a.diff(variable));
        assert_same(&short.subst(variable, &short), &Naive::of(&short).subst(variable, &Naive::of(&short)));

        let degrees = || a.0.keys().map(|m| m.iter().map(|&e| u64::from(e)).sum::<u64>());
        assert_eq!(f.term_count(), a.0.len());
        assert_eq!(f.total_degree(), degrees().max());
        assert_eq!(f.is_homogeneous(), degrees().min() == degrees().max());
        assert_eq!(f.degree_in(variable), a.0.keys().map(|m| m[variable]).max());
        assert_eq!(f.leading_term().map(|(m, c)| (m.exponents().to_vec(), c.clone())), a.lead::<P::Order>());
        for monomial in a.0.keys().chain(b.0.keys()) {
            assert_eq!(f.coefficient(&Monomial::new(monomial)), a.0.get(monomial).cloned().unwrap_or_else(Zero::zero));
        }
    });
}

#[test]
fn ring_operations_agree_with_naive_ones() {
    ring_operations::<OrdPoly<Q, Grevlex, 3>>(20);
    ring_operations::<OrdPoly<Z, Lex, 2>>(40);
    ring_operations::<Unipol<Residue<12>>>(40);
    ring_operations::<OrdPoly<Fp<2>, MatrixOrder<Skew>, 3>>(60);
    ring_operations::<OrdPoly<Residue<12>, Grevlex, 2>>(60);
    ring_operations::<OrdPoly<OrdPoly<Z, Lex, 2>, Grevlex, 2>>(10);
    ring_operations::<OrdPoly<F64, Elim<100>, 300>>(5);
}

#[test]
fn evaluation_multiplies_out_each_term() {
    type R = OrdPoly<Z, Lex, 2>;
    fn naive<A: Ring>(f: &R, point: &[A; 2]) -> A {
        f.terms().fold(A::zero(), |sum, (monomial, c)| {
            let factors = zip(point, monomial.exponents()).flat_map(|(value, &e)| vec![value; e as usize]);
            sum + factors.fold(A::from_integer(c), |product, value| product * value)
        })
    }
    let long = Shape::new().degree(9).terms(12).polynomials::<R>(Z::strategy());
    for_all(100, (long, [Z::strategy(), Z::strategy()], [F64::strategy(), F64::strategy()]), |(f, point, residues)| {
        assert_eq!(f.eval(point.clone()), naive(&f, &point));
        assert_eq!(f.lift_map(residues), naive(&f, &residues));
    });
    for_all(30, (R::strategy(), [R::strategy(), R::strategy()]), |(f, images)| {
        assert_eq!(f.lift_map(images.clone()), naive(&f, &images));
    });
}

#[test]
fn long_dense_products_agree_with_naive_ones() {
    let dense = || vec(Residue::<12>::strategy(), 0..150).prop_map(Unipol::from_coefficients);
    for_all(10, (dense(), dense()), |(f, g)| assert_same(&(&f * &g), &Naive::of(&f).times(&Naive::of(&g))));
}

fn field_operations<P: Polynomial<Coeff: Field + Sample>>(cases: u32) {
    let dividends = Shape::new().degree(6).terms(20).polynomials::<P>(small(3));
    let divisors = vec(Shape::new().polynomials::<P>(small(3)), 0..4);
    for_all(cases, (dividends, divisors), |(f, divisors)| {
        let naive: Vec<_> = divisors.iter().map(Naive::of).collect();
        let (expected_quotients, expected_remainder) = Naive::of(&f).divide::<P::Order>(&naive);
        let (quotients, remainder) = f.divide(&divisors);
        assert_same(&remainder, &expected_remainder);
        assert_eq!(quotients.len(), divisors.len());
        zip(&quotients, &expected_quotients).for_each(|(q, expected)| assert_same(q, expected));
        assert_eq!(f.remainder(&divisors), remainder);
        assert_eq!(zip(quotients, &divisors).fold(remainder, |sum, (q, g)| sum + q * g), f);

        for g in &divisors {
            let (Some(m), Some(n)) = (f.leading_monomial(), g.leading_monomial()) else {
                assert!(f.s_polynomial(g).is_zero());
                continue;
            };
            let lcm: Vec<u32> = zip(m.exponents(), n.exponents()).map(|(a, b)| *a.max(b)).collect();
            let [a, b] = [&f, g].map(Naive::of).map(|h| h.cofactor::<P::Order>(&lcm, &One::one()).unwrap().times(&h));
            assert_same(&f.s_polynomial(g), &a.minus(&b));
            assert_eq!(g.monic().scale(g.leading_coefficient().unwrap()), *g);
        }
    });
}

#[test]
fn division_and_s_polynomials_agree_with_the_textbook() {
    field_operations::<OrdPoly<Q, Grevlex, 3>>(60);
    field_operations::<OrdPoly<Fp<2>, MatrixOrder<Skew>, 3>>(60);
    field_operations::<OrdPoly<Gf4, Grlex, 2>>(60);
    field_operations::<OrdPoly<F64, Elim<100>, 300>>(5);
}

#[test]
fn division_depends_on_the_order_of_the_divisors() {
    let [f, g, h] = ["X0^2*X1 + X0*X1^2 + X1^2", "X0*X1 - 1", "X1^2 - 1"].map(read::<OrdPoly<Q, Grevlex, 3>>);
    assert_eq!(f.divide(&[g.clone(), h.clone()]), (vec![read("X0 + X1"), read("1")], read("X0 + X1 + 1")));
    assert_eq!(f.divide(&[h, g]), (vec![read("X0 + 1"), read("X0")], read("2*X0 + 1")));
}

#[test]
#[allow(clippy::op_ref)]
fn operators_take_values_and_references() {
    type R = OrdPoly<Z, Lex, 2>;
    for_all(30, vec(R::strategy(), 2..7), |all| {
        let (f, g) = (&all[0], &all[1]);
        assert_eq!([f + g, f + g.clone()], [f.clone() + g, f.clone() + g.clone()]);
        assert_eq!([f - g, f - g.clone(), -g + f], [(); 3].map(|()| f.clone() - g));
        assert_eq!([f * g, f * g.clone()], [f.clone() * g, f.clone() * g.clone()]);
        assert_eq!(all.iter().sum::<R>(), all.iter().fold(R::zero(), |sum, f| sum + f));
        assert_eq!(all.iter().product::<R>(), all.iter().fold(R::one(), |product, f| product * f));
    });
    assert_eq!((std::iter::empty::<R>().sum::<R>(), std::iter::empty::<R>().product::<R>()), (R::zero(), R::one()));
}

#[test]
fn nilpotent_coefficients_make_units() {
    type R = OrdPoly<Residue<12>, Grevlex, 2>;
    assert_eq!(read::<R>("5 + 6*X0").inverse(), Some(read("5 + 6*X0")));
    assert_eq!(read::<R>("1 + 4*X0").inverse(), None);
    assert!((read::<R>("4*X0") * read::<R>("3*X1 + 6")).is_zero());
}

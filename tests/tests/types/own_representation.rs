//! A representation from outside the crate gets labels, casts, the macros and every algorithm.

use std::collections::BTreeMap;
use std::fmt;
use std::ops::{Add, AddAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use algebra::bounds::Arity;
use algebra::prelude::*;
use algebra::testing::Laws;

type F = Fp<7>;

/// Arrays compare lexicographically, so the map keeps the terms in `Lex`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
struct Tree(BTreeMap<[u32; 3], F>);

impl Polynomial for Tree {
    type Coeff = F;
    type Order = Lex;
    type Arity = Arity<3>;

    fn terms(&self) -> impl Iterator<Item = (Monomial, &F)> {
        self.0.iter().rev().map(|(&exponents, coefficient)| (exponents.into(), coefficient))
    }

    fn from_terms(terms: impl IntoIterator<Item = (Monomial, F)>) -> Self {
        let mut tree = BTreeMap::<_, F>::new();
        for (monomial, coefficient) in terms {
            *tree.entry(monomial.exponents().try_into().unwrap()).or_default() += coefficient;
        }
        tree.retain(|_, coefficient| !coefficient.is_zero());
        Self(tree)
    }
}

macro_rules! operator {
    ($Op:ident $op:ident $Assign:ident $assign:ident, |$f:ident, $g:ident| $terms:expr) => {
        impl $Op<&Tree> for Tree {
            type Output = Tree;
            fn $op(self, $g: &Tree) -> Tree {
                let $f = self;
                Tree::from_terms($terms)
            }
        }
        impl $Op for Tree {
            type Output = Tree;
            fn $op(self, other: Tree) -> Tree {
                self.$op(&other)
            }
        }
        impl $Assign<&Tree> for Tree {
            fn $assign(&mut self, other: &Tree) {
                *self = std::mem::take(self).$op(other);
            }
        }
    };
}

fn times(f: &Tree, scalar: F) -> impl Iterator<Item = (Monomial, F)> {
    f.terms().map(move |(monomial, coefficient)| (monomial, coefficient * scalar))
}

fn times_term(f: &Tree, (monomial, scalar): (Monomial, &F)) -> impl Iterator<Item = (Monomial, F)> {
    times(f, *scalar).map(move |term| (&term.0 * &monomial, term.1))
}

operator!(Add add AddAssign add_assign, |f, g| times(&f, F::one()).chain(times(g, F::one())));
operator!(Sub sub SubAssign sub_assign, |f, g| times(&f, F::one()).chain(times(g, F::from(-1))));
operator!(Mul mul MulAssign mul_assign, |f, g| f.terms().flat_map(|term| times_term(g, term)));

impl Neg for Tree {
    type Output = Self;
    fn neg(self) -> Self {
        Self::zero() - self
    }
}

impl Zero for Tree {
    fn zero() -> Self {
        Self::default()
    }

    fn is_zero(&self) -> bool {
        self.0.is_empty()
    }
}

impl One for Tree {
    fn one() -> Self {
        Self::constant(F::one())
    }
}

impl fmt::Display for Tree {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.clone().conv_poly::<OrdPoly<F, Lex, 3>>().fmt(out)
    }
}

impl std::iter::Sum for Tree {
    fn sum<I: Iterator<Item = Tree>>(items: I) -> Tree {
        items.fold(Tree::zero(), |f, g| f + g)
    }
}

impl std::iter::Product for Tree {
    fn product<I: Iterator<Item = Tree>>(items: I) -> Tree {
        items.fold(Tree::one(), |f, g| f * g)
    }
}

impl AdditiveMonoid for Tree {}
impl AdditiveGroup for Tree {}
impl MultiplicativeMonoid for Tree {}
impl Ring for Tree {}

impl CommutativeRing for Tree {
    fn inverse(&self) -> Option<Self> {
        self.leading_coefficient().filter(|_| self.total_degree() == Some(0))?.inverse().map(Self::constant)
    }
}

ring!(R = Tree as [x, y, z]);

#[test]
fn it_obeys_the_laws() {
    Laws::new().cases(20).polynomial::<Tree>().unwrap();
}

#[test]
fn it_takes_labels_and_casts() {
    ring!(S = F[z, y, x, w]);
    let f: R = poly!((#x + #z^2)^2 / 2);
    assert_eq!(f.diff(label!(x)).canonical_map::<S>().to_string(), "z^2 + x");
    assert_eq!(f.homogenise().unhomogenise(), f);
}

#[test]
fn every_algorithm_runs_on_it() {
    let [x, y, z] = Tree::vars();
    let curve: Ideal<Tree> = ideal!(x * x - y, x * x * x - z);
    // The relations among x = t, y = t^2 and z = t^3.
    let expected = "{X1^3 + 6*X2^2, X0*X2 + 6*X1^2, X0*X1 + 6*X2, X0^2 + 6*X1}";
    for basis in [
        curve.groebner_basis(),
        curve.groebner_basis_with(Buchberger::default()),
        curve.groebner_basis_with(F4::default()),
        curve.groebner_basis_with(F5::default()),
        curve.groebner_basis_with(DegreeByDegree::default()),
        curve.groebner_basis_with(HilbertDriven::default()),
    ] {
        assert_eq!(basis.to_string(), expected);
        assert_eq!(basis.reduce(&x.pow(4)), y.pow(2));
    }
}

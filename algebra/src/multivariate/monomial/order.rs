//! Monomial orders, as types. The first variable is the greatest in [`Lex`], [`Grlex`] and [`Grevlex`].
//!
//! ```
//! use algebra::prelude::*;
//! let (xz, yy) = ([1, 0, 1], [0, 2, 0]);
//! assert!(Grlex::compare(&xz, &yy).is_gt());
//! assert!(Grevlex::compare(&xz, &yy).is_lt());
//! ```

use std::cmp::Ordering;
use std::marker::PhantomData;

use super::TermOrder;
use super::exponents::degree;
use super::term_order::{by_revlex, by_weights};

use sealed::{Rules, Sealed};

pub(crate) mod sealed {
    use super::{Order, TermOrder};

    /// What can be said of an order at compile time.
    #[derive(Clone, Copy)]
    pub struct Rules {
        /// The least number of variables that it orders.
        pub least: usize,
        /// Whether it orders that number only.
        pub exactly: bool,
        /// What to say when the number does not fit.
        pub misfit: &'static str,
        /// Why it is no monomial order, if it is none.
        pub descent: Option<&'static str>,
        /// Why it is no order on any number of variables, if it is none.
        pub fault: Option<&'static str>,
    }

    impl Rules {
        pub const ANY: Rules = Rules { least: 0, exactly: false, misfit: "", descent: None, fault: None };

        /// The fault in using these rules for `arity` variables, apart from descent.
        pub const fn fault_at(self, arity: usize) -> Option<&'static str> {
            let fits = arity == self.least || (arity > self.least && !self.exactly);
            first_of(self.fault, if fits { None } else { Some(self.misfit) })
        }

        /// Why the order is not a monomial order on `arity` variables, if it is not.
        pub const fn objection<O: Order>(arity: usize) -> Option<&'static str> {
            first_of(O::RULES.descent, O::RULES.fault_at(arity))
        }
    }

    pub const fn first_of(a: Option<&'static str>, b: Option<&'static str>) -> Option<&'static str> {
        if a.is_some() { a } else { b }
    }

    pub trait Sealed {
        const RULES: Rules;
        fn term_order(arity: usize) -> TermOrder;
    }
}

/// A total order on monomials that multiplication preserves. Define your own with [`MatrixOrder`].
#[diagnostic::on_unimplemented(message = "`{Self}` is not a monomial order", label = "an order is needed here")]
pub trait Order: Sealed + Send + Sync + 'static {
    /// By total degree, then by this order. Grading a graded order gives the same type.
    type Graded: MonomialOrder<Graded = Self::Graded>;

    /// Compares two lists of exponents.
    ///
    /// # Panics
    /// It may, if their length does not fit the order's blocks.
    fn compare(a: &[u32], b: &[u32]) -> Ordering;

    /// A weight matrix of the order on `arity` variables: monomials compare by the first row that tells them apart.
    ///
    /// # Panics
    /// If the order's blocks or weights do not fit that number.
    fn weight_matrix(arity: usize) -> Vec<Vec<i64>> {
        if let Some(fault) = Self::RULES.fault_at(arity) {
            panic!("{fault}");
        }
        Self::term_order(arity).matrix()
    }
}

/// An order in which 1 is the least monomial, so that division by polynomials ends.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a monomial order", label = "1 must be the least monomial")]
pub trait MonomialOrder: Order {}

/// By total degree, then by `O`.
pub type Graded<O> = <O as Order>::Graded;

/// Lexicographic: the first variable whose exponents differ decides.
#[doc(alias("lex", "lp", "LEX", "plex", "Plex", "Lexicographic", "lexicographic", "LexOrder"))]
pub enum Lex {}

/// Reverse lexicographic: the last variable whose exponents differ decides, and the smaller exponent wins.
///
/// It is not a monomial order, but breaks the ties of a degree or of positive weights.
pub enum Revlex {}

/// By total degree, then [`Lex`].
#[doc(alias("grlex", "deglex", "Dp", "DegLex", "Deglex", "GrLex", "GLex", "glex", "GradedLex", "DEGLEX"))]
pub enum Grlex {}

/// By total degree, then [`Revlex`]. The default, and usually the fastest for Gröbner bases.
#[doc(alias(
    "grevlex",
    "degrevlex",
    "dp",
    "drl",
    "DRL",
    "tdeg",
    "DegRevLex",
    "Degrevlex",
    "GRevLex",
    "GrevLex",
    "GREVLEX",
    "DEGREVLEX",
    "GradedRevLex",
    "DegreeReverseLexicographic"
))]
pub enum Grevlex {}

/// By total degree, then by `O`. Write it as [`Graded<O>`], which never grades twice.
pub struct ByDegree<O>(PhantomData<O>);

/// By the degree under the weights `W`, then by `O`: `Weighted<Weights<2, 3, 1>>`.
#[doc(alias("wp", "Wp", "WDegRevLex", "wdegrevlex"))]
pub struct Weighted<W, O = Grevlex>(PhantomData<(W, O)>);

/// The product order: by `A` on the first `K` variables, then by `B` on the rest.
pub struct Block<const K: usize, A, B>(PhantomData<(A, B)>);

/// Eliminates the first `K` variables: [`Grevlex`] on them, then on the rest.
#[doc(alias("Eliminate", "Elimination", "lexdeg"))]
pub type Elim<const K: usize> = Block<K, Grevlex, Grevlex>;

/// By `O` on all variables but the last, then by the last: the order of homogenised polynomials.
pub struct HomogOrder<O>(PhantomData<O>);

/// By the rows of a [`WeightMatrix`] in turn, then by [`Lex`].
///
/// ```
/// use algebra::prelude::*;
///
/// struct LastFirst;
/// impl WeightMatrix for LastFirst {
///     const ROWS: &[&[i32]] = &[&[0, 1], &[1, 0]];
/// }
/// let f: OrdPoly<Q, MatrixOrder<LastFirst>, 2> = "X0^5 + X1".parse().unwrap();
/// assert_eq!(f.to_string(), "X1 + X0^5");
/// ```
pub struct MatrixOrder<M>(PhantomData<M>);

/// The rows of a [`MatrixOrder`].
pub trait WeightMatrix: Send + Sync + 'static {
    /// Each row has a weight for each variable. The first non-zero weight of a variable must be positive.
    const ROWS: &'static [&'static [i32]];
}

/// The weights of a [`Weighted`] order. [`Weights`] lists up to twelve; implement this for more.
pub trait WeightVector: Send + Sync + 'static {
    /// A weight for each variable.
    const WEIGHTS: &'static [u32];
}

const UNUSED: u32 = u32::MAX;

macro_rules! weights {
    ($($weight:ident)*) => {
        /// Up to twelve weights, each below `u32::MAX`, written in the type: `Weights<2, 3, 1>`.
        pub enum Weights<$(const $weight: u32 = UNUSED),*> {}

        impl<$(const $weight: u32),*> WeightVector for Weights<$($weight),*> {
            const WEIGHTS: &'static [u32] = {
                let mut weights: &'static [u32] = &[$($weight),*];
                while let [rest @ .., UNUSED] = weights {
                    weights = rest;
                }
                weights
            };
        }
    };
}
weights!(A B C D E F G H I J K L);

/// Implements an order from its rules, its comparison and its value.
macro_rules! orders {
    ($(
        impl[$($generics:tt)*] $order:ty, graded $graded:ty;
        rules $rules:expr;
        compare($a:ident, $b:ident) $compare:expr;
        value($arity:ident) $value:expr;
    )*) => {$(
        impl<$($generics)*> Sealed for $order {
            const RULES: Rules = $rules;

            fn term_order($arity: usize) -> TermOrder {
                $value
            }
        }

        impl<$($generics)*> Order for $order {
            type Graded = $graded;

            #[inline]
            fn compare($a: &[u32], $b: &[u32]) -> Ordering {
                $compare
            }
        }
    )*};
}

orders! {
    impl[] Lex, graded Grlex;
    rules Rules::ANY;
    compare(a, b) a.cmp(b);
    value(arity) TermOrder::lex(arity);

    impl[] Revlex, graded Grevlex;
    rules Rules { descent: Some("`Revlex` is not a monomial order; use `Grevlex`"), ..Rules::ANY };
    compare(a, b) by_revlex(a, b);
    value(arity) TermOrder::revlex(arity);

    impl[] Grlex, graded Self;
    rules Rules::ANY;
    compare(a, b) ByDegree::<Lex>::compare(a, b);
    value(arity) TermOrder::lex(arity).graded();

    impl[] Grevlex, graded Self;
    rules Rules::ANY;
    compare(a, b) ByDegree::<Revlex>::compare(a, b);
    value(arity) TermOrder::grevlex(arity);

    impl[O: Order] ByDegree<O>, graded Self;
    rules Rules { descent: None, ..O::RULES };
    compare(a, b) degree(a).cmp(&degree(b)).then_with(|| O::compare(a, b));
    value(arity) O::term_order(arity).graded();

    impl[W: WeightVector, O: Order] Weighted<W, O>, graded ByDegree<Self>;
    rules weighted_rules(W::WEIGHTS, O::RULES);
    compare(a, b) by_weights(W::WEIGHTS, a, b).then_with(|| O::compare(a, b));
    value(arity) O::term_order(arity).weighted(W::WEIGHTS.iter().map(|&weight| weight.into()).collect());

    impl[const K: usize, A: Order, B: Order] Block<K, A, B>, graded ByDegree<Self>;
    rules block_rules(K, A::RULES, B::RULES);
    compare(a, b) A::compare(&a[..K], &b[..K]).then_with(|| B::compare(&a[K..], &b[K..]));
    value(arity) A::term_order(K).then(&B::term_order(arity - K));

    impl[O: Order] HomogOrder<O>, graded ByDegree<Self>;
    rules Rules { least: O::RULES.least + 1, ..O::RULES };
    compare(a, b) O::compare(&a[..a.len() - 1], &b[..b.len() - 1]).then_with(|| a.last().cmp(&b.last()));
    value(arity) O::term_order(arity - 1).then(&TermOrder::lex(1));

    impl[M: WeightMatrix] MatrixOrder<M>, graded ByDegree<Self>;
    rules matrix_rules(M::ROWS);
    compare(a, b) M::ROWS.iter().map(|row| by_weights(row, a, b)).find(|order| order.is_ne()).unwrap_or_else(|| a.cmp(b));
    value(arity) TermOrder::by_matrix(M::ROWS, arity);
}

impl MonomialOrder for Lex {}
impl MonomialOrder for Grlex {}
impl MonomialOrder for Grevlex {}
impl<O: Order> MonomialOrder for ByDegree<O> {}
impl<W: WeightVector, O: Order> MonomialOrder for Weighted<W, O> {}
impl<const K: usize, A: MonomialOrder, B: MonomialOrder> MonomialOrder for Block<K, A, B> {}
impl<O: MonomialOrder> MonomialOrder for HomogOrder<O> {}
impl<M: WeightMatrix> MonomialOrder for MatrixOrder<M> {}

const fn weighted_rules(weights: &[u32], ties: Rules) -> Rules {
    let mut positive = weights;
    while let [1..=u32::MAX, rest @ ..] = positive {
        positive = rest;
    }
    Rules {
        least: weights.len(),
        exactly: true,
        misfit: "the order needs exactly one weight for each variable",
        descent: if positive.is_empty() { None } else { ties.descent },
        fault: ties.fault_at(weights.len()),
    }
}

const fn block_rules(size: usize, first: Rules, rest: Rules) -> Rules {
    let empty = if size == 0 { Some("the first block of the order has no variable") } else { None };
    Rules {
        least: size + if rest.least == 0 { 1 } else { rest.least },
        exactly: rest.exactly,
        misfit: "the blocks of the order do not fit the number of variables",
        descent: sealed::first_of(first.descent, rest.descent),
        fault: sealed::first_of(empty, sealed::first_of(first.fault_at(size), rest.fault)),
    }
}

pub(crate) const fn matrix_rules(rows: &[&[i32]]) -> Rules {
    let [first, ..] = rows else { return Rules::ANY };
    let misfit = "each row of the weight matrix needs exactly one weight for each variable";
    let mut rules = Rules { least: first.len(), exactly: true, misfit, ..Rules::ANY };
    let mut row = 0;
    while row < rows.len() {
        if rows[row].len() != first.len() {
            return Rules { fault: Some(misfit), ..rules };
        }
        row += 1;
    }
    let mut variable = 0;
    while variable < first.len() {
        row = 0;
        while row + 1 < rows.len() && rows[row][variable] == 0 {
            row += 1;
        }
        if rows[row][variable] < 0 {
            rules.descent =
                Some("the weight matrix is not a monomial order: a variable's first non-zero weight is negative");
        }
        variable += 1;
    }
    rules
}

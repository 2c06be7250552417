//! The macros, and what their expansions call.

mod assignment;
mod builder;
mod check;
pub(crate) mod fields;
mod inference;
mod maps;
mod matrix;
mod operand;
mod program;

/// For the macros' expansions only. Nothing here is stable.
#[doc(hidden)]
pub mod __private {
    pub use algebra_macros::{eval, field, hom, ideal, label, matrix, poly, ring, subst};

    pub use super::assignment::{Assignment, Computed, CoveredBy, CoversByCount, Gives, MayEqual, subject};
    pub use super::builder::{Builder, ideal_needs_a_let_or_a_lazy_lock, wanted};
    pub use super::check::{
        Checked, check_coefficients, check_cover, check_order, check_quotient, check_representation,
    };
    pub use super::fields::{check_factorable, check_field};
    pub use super::matrix::matrix_of;
    pub use super::operand::index;
    pub use crate::typed::field::{Adjoined, LargePrime, Verdict};
    pub use crate::typed::polynomial::family::{Family, Image, Indices, Part, arity_of, positions_of, start_of};
    pub use crate::typed::polynomial::indexed::{AreIndices, Literal, MayContain, Member, Span};
    pub use crate::typed::polynomial::label::{Before, Found, LabelList, MayHave, SubsetOf};
    pub use crate::typed::quotient::{BasisCache, scope};
    pub use crate::typed::target::Target;
}

/// Declares a polynomial ring, or a [`Quotient`](crate::Quotient) of one, as a type, in a module or a function.
///
/// The first variable is the greatest, and the order is [`Grevlex`](crate::order::Grevlex) unless another is given. A
/// ring has from 1 to 1,024 variables. It may carry attributes and doc comments, and have parameters of its own; it
/// cannot use those of an enclosing function.
///
/// ```
/// use algebra::prelude::*;
///
/// ring!(pub R = Q[x, y, z]);
/// ring!(S = Q[w, z, y, u, x], Lex);
/// ring!(K = Fp<32003>[a0..=a9, t]); // a0, a1, ..., a9, t
/// ring!(M = Q[x[0..4], a[1..=2, 1..=3]]); // families: x[0], ..., x[3], a[1,1], ..., a[2,3]
/// ring!(Points<const N: usize> = Q[x[0..N]]); // of any length
/// ring!(Plane<C> = C[x, y]); // any coefficients
/// ring!(Line = Unipol<Q> as [t]); // labels on any representation
/// ring!(Circle = Q[c, s] / (#c^2 + #s^2 = 1), Lex); // relations, written as in `ideal!`
///
/// assert_eq!(K::ARITY, 11);
/// let [t] = Line::vars();
/// assert_eq!(poly!(Plane<Line>: (t + 1) * #x).to_string(), "(t + 1)*x");
/// ```
#[macro_export]
macro_rules! ring {
    ($($declaration:tt)*) => { $crate::__private::ring! { $crate { $($declaration)* } } };
}

/// A polynomial, written as in algebra. Where Rust cannot infer the ring, it goes first: `poly!(R: ...)`.
///
/// `#x` is a variable, and `#x[i]` a member of a family. A plain name, `v[i]`, `p.x` or a `{ block }` is a Rust value: an
/// integer, a coefficient or an element of the ring, which is borrowed. Literals have any size, and a decimal is exact.
/// `^` binds tighter than `*` and than unary minus, and associates to the right. `sum` and `prod` take `for` and `if`
/// clauses, which nest as Rust's loops do.
///
/// ```
/// use algebra::prelude::*;
/// ring!(R = Q[x, y]);
///
/// let f: R = poly!(#x - 0.5);
/// let (n, k) = (3, 4);
/// assert_eq!(poly!(R: f^2 - {n + 1} * #y^k / 3).to_string(), "-4/3*y^4 + x^2 - x + 1/4");
/// assert_eq!(poly!(R: sum(i * #x^i for i in 0..4 if i != 2)).to_string(), "3*x^3 + x");
/// ```
///
/// # Panics
/// If a divisor has no inverse, an exponent is negative or passes `u32::MAX`, or an index is outside its family, and the
/// literals did not show it.
#[macro_export]
macro_rules! poly {
    ($($polynomial:tt)*) => { $crate::__private::poly! { $crate { $($polynomial)* } } };
}

/// The [`Ideal`](crate::Ideal) of generators that are written as in [`poly!`], with commas between them. The equation
/// `a = b` gives `a - b`, and `for` and `if` clauses after an entry repeat it.
///
/// ```
/// use algebra::prelude::*;
/// ring!(R = Q[x, y, z]);
///
/// let curve = ideal!(R: #x^2 - #y, #x^3 - #z);
/// assert_eq!(curve.to_string(), "(x^2 - y, x^3 - z)");
/// assert_eq!(ideal!(R: #x^k = #y for k in 1..3, #z = 0).to_string(), "(x - y, x^2 - y, z)");
/// ```
///
/// # Panics
/// As [`poly!`] does.
#[macro_export]
macro_rules! ideal {
    ($($generators:tt)*) => { $crate::__private::ideal! { $crate { $($generators)* } } };
}

/// The zero-sized [`Label`](crate::Label) of a variable, such as `x` or `x[2]`, as a value or as a type. With a computed
/// index, as in `label!(x[i])`, it is a value only.
///
/// ```
/// use algebra::prelude::*;
/// ring!(R = Q[x, y]);
///
/// assert_eq!(poly!(R: #x^2 * #y).diff(label!(x)), poly!(2 * #x * #y));
/// ```
#[macro_export]
macro_rules! label {
    ($($name:tt)*) => { $crate::__private::label! { $crate { $($name)* } } };
}

/// Runs a closure with the [`QuotientRing`](crate::QuotientRing) by an ideal, and gives its result.
///
/// The ideal is typed or [`dynamic`](crate::dynamic), and is borrowed. Its Gröbner basis is computed and proved first.
/// To set limits, or to use one basis many times, pass the basis in its place.
///
/// The elements cannot leave the closure, and do not mix with those of another call: neither compiles. Messages name
/// the ring after the closure's parameter.
///
/// ```
/// use algebra::prelude::*;
/// ring!(R = Q[x]);
///
/// let n = 2;
/// let inverse = with_quotient!(ideal!(R: #x^2 - n), |ring| {
///     let [x] = ring.vars();
///     (x + ring.one()).inverse().map(|inverse| inverse.lift())
/// });
/// assert_eq!(inverse, Some(poly!(#x - 1)));
/// ```
///
/// # Panics
/// Given an ideal, as [`Ideal::groebner_basis`](crate::Ideal::groebner_basis) does.
#[macro_export]
macro_rules! with_quotient {
    ($ideal:expr, |$ring:ident| $($body:tt)+) => {
        $crate::__private::scope(
            {
                #[allow(non_camel_case_types)]
                enum $ring {}
                ::core::marker::PhantomData::<$ring>
            },
            &$ideal,
        )
        .run(|$ring| $($body)+)
    };
}

//! The relations between rings that casts ask for. Generic code states them as bounds.
//!
//! Each holds by one blanket impl. Beneath it is a private trait whose parameters are the numbers that its message shows.

use super::Polynomial;
use super::arity::{Count, Counted, Fits, Matches};
use crate::multivariate::monomial::order::MonomialOrder;
use crate::multivariate::sparse::Terms;

/// A ring of exactly `N` variables.
///
/// ```
/// use algebra::prelude::*;
///
/// fn circle<P: HasArity<2>>() -> P {
///     let [x, y] = P::vars();
///     poly!(x^2 + y^2 - 1)
/// }
/// assert_eq!(circle::<OrdPoly<Z, Lex, 2>>().to_string(), "X0^2 + X1^2 - 1");
/// ```
#[diagnostic::on_unimplemented(message = "`{Self}` is not known to have {N} variables")]
pub trait HasArity<const N: usize>: Polynomial {}

impl<P: Polynomial<Arity: Counted<Count: Count<N>>>, const N: usize> HasArity<N> for P {}

/// A ring with as many variables as `T`.
#[diagnostic::on_unimplemented(message = "`{Self}` is not known to have as many variables as `{T}`")]
pub trait SameArity<T>: Polynomial {}

impl<P: Polynomial, T: Polynomial<Arity: Counted>> SameArity<T> for P where
    P::Arity: Counted<Count: Matches<<T::Arity as Counted>::Count>>
{
}

/// A ring whose variables fit among those of `T`, after the first `OFFSET` of them.
///
/// ```
/// use algebra::prelude::*;
///
/// fn last<P: FitsIn<T>, T: Polynomial<Coeff = P::Coeff>>(f: P) -> T {
///     f.inj_vars_at_end()
/// }
/// let f: OrdPoly<Q, Lex, 3> = last(poly!(Unipol<Q>: #x^2));
/// assert_eq!(f.to_string(), "X2^2");
/// ```
#[diagnostic::on_unimplemented(message = "the variables of `{Self}` are not known to fit in `{T}`")]
pub trait FitsIn<T, const OFFSET: usize = 0>: Polynomial {}

impl<P: Polynomial, T: Polynomial<Arity: Counted>, const OFFSET: usize> FitsIn<T, OFFSET> for P where
    P::Arity: Counted<Count: Fits<<T::Arity as Counted>::Count, OFFSET>>
{
}

/// A ring from [`ring!`](crate::ring) whose labels are all labels of `T`.
///
/// ```
/// use algebra::prelude::*;
/// ring!(Small = Q[y]);
/// ring!(Large = Q[x, y], Lex);
///
/// fn widen<P: SubringOf<T>, T: Polynomial<Coeff = P::Coeff>>(f: P) -> T {
///     f.canonical_map()
/// }
/// assert_eq!(widen::<Small, Large>(poly!(#y + 1)), poly!(#y + 1));
/// ```
#[diagnostic::on_unimplemented(
    message = "the variables of `{Self}` cannot be matched by name with those of `{T}`",
    label = "this needs rings that `ring!` declares"
)]
pub trait SubringOf<T>: Polynomial {
    /// Where each variable stands in `T`.
    #[doc(hidden)]
    const POSITIONS: &'static [usize];
}

/// The ring `C` itself. In generic code it follows from `T: Polynomial<Coeff = P::Coeff>`.
#[diagnostic::on_unimplemented(
    message = "a cast cannot change the coefficients from `{Self}` to `{C}`",
    label = "use `map_coefficients` for that"
)]
pub trait SameCoefficients<C>: Sized {
    #[doc(hidden)]
    fn keep(terms: Terms<Self>) -> Terms<C>;
}

#[diagnostic::do_not_recommend]
impl<C> SameCoefficients<C> for C {
    fn keep(terms: Terms<C>) -> Terms<C> {
        terms
    }
}

/// A ring that has a counterpart under every order, with the same variables and coefficients.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no counterpart under another order",
    label = "name the target ring, with `conv_poly`"
)]
pub trait Reorder: Polynomial {
    /// The counterpart under `O`.
    type With<O: MonomialOrder>: Polynomial<Coeff = Self::Coeff, Order = O, Arity = Self::Arity>;
}

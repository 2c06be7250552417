//! The bridge from a polynomial type to the shared storage and its context.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;
use std::marker::PhantomData;
use std::str::FromStr;

use super::{ArityType, Polynomial};
use crate::arithmetic::structure::{CommutativeRing, Domain, Static};
use crate::control::error::ParseError;
use crate::fields::Erasure;
use crate::multivariate::monomial::order::Order;
use crate::multivariate::monomial::order::sealed::Rules;
use crate::multivariate::monomial::{Monomial, Monomials, TermOrder, exponents};
use crate::multivariate::sparse::{PolyRing, Terms};
use crate::text::{Parser, PrintedReader, Printer, signed};

/// The zero-sized monomials of a ring that is a type.
pub struct Typed<O, A>(PhantomData<fn() -> (O, A)>);

impl<O, A> Clone for Typed<O, A> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<O, A> Copy for Typed<O, A> {}

impl<O: Order, A: ArityType> Monomials for Typed<O, A> {
    fn arity(&self) -> usize {
        A::VALUE
    }

    fn compare(&self, a: &[u32], b: &[u32]) -> Ordering {
        O::compare(&a[..A::VALUE], &b[..A::VALUE])
    }

    fn term_order(&self) -> Cow<'_, TermOrder> {
        Cow::Owned(O::term_order(A::VALUE))
    }
}

pub type Context<P> =
    PolyRing<Static<<P as Polynomial>::Coeff>, Typed<<P as Polynomial>::Order, <P as Polynomial>::Arity>>;

/// The context of `P`. Every ring passes through here, so one whose order does not fit it fails to build.
pub fn context<P: Polynomial>() -> Context<P> {
    const {
        if let Some(objection) = Rules::objection::<P::Order>(P::ARITY) {
            panic!("{}", objection);
        }
    }
    PolyRing { domain: Static::NEW, monomials: Typed(PhantomData) }
}

/// The canonical storage of any terms.
#[track_caller]
pub fn collect<P: Polynomial>(terms: impl IntoIterator<Item = (Monomial, P::Coeff)>) -> Terms<P::Coeff> {
    let mut storage = Terms::new(P::ARITY);
    for (monomial, coefficient) in terms {
        storage.push(exponents_in::<P>(&monomial), coefficient);
    }
    context::<P>().canonical(storage)
}

#[track_caller]
pub fn exponents_in<P: Polynomial>(monomial: &Monomial) -> &[u32] {
    let count = monomial.exponents().len();
    assert!(count == P::ARITY, "a monomial in {count} variables is not in a ring of {} variables", P::ARITY);
    monomial.exponents()
}

pub fn names<P: Polynomial>() -> Vec<Cow<'static, str>> {
    (0..P::ARITY).map(P::variable_name).collect()
}

pub fn display<P: Polynomial>(f: &P, out: &mut fmt::Formatter<'_>) -> fmt::Result {
    let (domain, names) = (Static::NEW, names::<P>());
    let mut printer = Printer::new(&domain, &names);
    if out.width().is_none() && !out.sign_minus() {
        return printer.write(out, &f.storage());
    }
    let mut text = String::new();
    printer.write(&mut text, &f.storage())?;
    show::<P::Coeff>(&text, out)
}

/// Writes the text of a value over `C` to the format's width. With `{:-}`, its residues get their signs.
pub fn show<C: CommutativeRing>(text: &str, out: &mut fmt::Formatter<'_>) -> fmt::Result {
    match out.sign_minus().then(|| Erasure::of(&Static::<C>::NEW)).flatten() {
        Some(erasure) => pad(&signed(text, &erasure.field.characteristic(), |_| false), out),
        None => pad(text, out),
    }
}

/// Fills the format's width. `Formatter::pad` would cut the text at a precision, and so show another polynomial.
pub fn pad(text: &str, out: &mut fmt::Formatter<'_>) -> fmt::Result {
    let padding = out.width().unwrap_or(0).saturating_sub(text.chars().count());
    let before = match out.align() {
        Some(fmt::Alignment::Right) => padding,
        Some(fmt::Alignment::Center) => padding / 2,
        Some(fmt::Alignment::Left) | None => 0,
    };
    let fill = out.fill().to_string();
    write!(out, "{}{text}{}", fill.repeat(before), fill.repeat(padding - before))
}

pub fn parse<P: Polynomial<Coeff: FromStr>>(text: &str) -> Result<P, ParseError> {
    let (ring, names, coefficient) = (context::<P>(), names::<P>(), |text: &str| text.parse().ok());
    // The parser reads printed numbers without arithmetic, but not printed coefficients of other rings.
    if !Static::<P::Coeff>::IS_NATIVE
        && let Some(terms) = PrintedReader::new(&ring, &names, &coefficient).polynomial(text)
    {
        return held(text, terms);
    }
    held(text, Parser::new(&ring, &names, &coefficient, text, 0).single()?)
}

/// The normal form of a text's polynomial modulo a Gröbner basis.
pub fn parse_modulo<P: Polynomial<Coeff: FromStr>>(text: &str, basis: &[P]) -> Result<P, ParseError> {
    let (ring, names, basis) = (context::<P>(), names::<P>(), Vec::from_iter(basis.iter().map(P::storage)));
    let coefficient = |text: &str| text.parse().ok();
    let is_standard = |monomial: &[u32]| !basis.iter().any(|f| exponents::divides(f.lead(), monomial));
    match PrintedReader::new(&ring, &names, &coefficient).polynomial(text) {
        Some(terms) if terms.monomials().all(is_standard) => held(text, terms),
        _ => held(text, Parser::new(&ring, &names, &coefficient, text, 0).modulo(&basis).single()?),
    }
}

/// The polynomial that was read from a text, if the representation holds it.
pub fn held<P: Polynomial>(text: &str, terms: Terms<P::Coeff>) -> Result<P, ParseError> {
    if terms.monomials().flatten().any(|&exponent| exponent > P::MAX_EXPONENT) {
        let cause = format!("an exponent passes this representation's limit of {}", P::MAX_EXPONENT);
        return Err(ParseError::at(text, 0, cause));
    }
    Ok(P::from_storage(terms))
}

pub fn exponent_share<P: Polynomial>(f: &P) -> u64 {
    let terms = f.storage();
    let greatest = terms.monomials().flatten().max().map_or(0, |&exponent| u64::from(exponent));
    let own = (greatest << 32).div_ceil(u64::from(P::MAX_EXPONENT) + 1);
    terms.coefficients().iter().map(CommutativeRing::exponent_share).fold(own, u64::max)
}

/// A polynomial is a unit when its constant term is a unit, and its other coefficients are nilpotent.
pub fn inverse<P: Polynomial>(f: &P) -> Option<P> {
    let unit = P::constant(f.coefficient(&Monomial::one(P::ARITY)).inverse()?);
    let mut nilpotent = P::one() - unit.mul_ref(f);
    if !nilpotent.is_nilpotent() {
        return None;
    }
    // 1 / (1 - n) = (1 + n)(1 + n^2)(1 + n^4)...
    let mut inverse = unit;
    while !nilpotent.is_zero() {
        inverse *= &(P::one() + &nilpotent);
        nilpotent = nilpotent.mul_ref(&nilpotent);
    }
    Some(inverse)
}

/// Gives a polynomial type its place in the hierarchy, and its text. It needs `Polynomial`, `Zero`, `One` and the
/// operators.
macro_rules! polynomial_ring {
    (impl[$($generics:tt)*] $ring:ty) => {
        impl<$($generics)*> $crate::arithmetic::structure::AdditiveMonoid for $ring {}
        impl<$($generics)*> $crate::arithmetic::structure::AdditiveGroup for $ring {}

        impl<$($generics)*> $crate::arithmetic::structure::MultiplicativeMonoid for $ring {
            fn mul_ref(&self, other: &Self) -> Self {
                self * other
            }
        }

        impl<$($generics)*> $crate::arithmetic::structure::Ring for $ring {
            fn from_integer(integer: &$crate::arithmetic::number::Z) -> Self {
                <Self as $crate::typed::polynomial::Polynomial>::constant($crate::arithmetic::structure::Ring::from_integer(integer))
            }
        }

        impl<$($generics)*> $crate::arithmetic::structure::CommutativeRing for $ring {
            const PRINTS_EXPRESSION: bool = true;

            fn inverse(&self) -> Option<Self> {
                $crate::typed::polynomial::storage::inverse(self)
            }

            fn is_nilpotent(&self) -> bool {
                $crate::typed::polynomial::Polynomial::terms(self).all(|(_, coefficient)| coefficient.is_nilpotent())
            }

            fn words(&self) -> u64 {
                // A term costs far more to multiply than a word does.
                16 * $crate::typed::polynomial::storage::context::<Self>().words(&$crate::typed::polynomial::Polynomial::storage(self))
            }

            fn exponent_share(&self) -> u64 {
                $crate::typed::polynomial::storage::exponent_share(self)
            }
        }

        impl<$($generics)*> $crate::arithmetic::structure::IntegralDomain for $ring
        where
            <Self as $crate::typed::polynomial::Polynomial>::Coeff: $crate::arithmetic::structure::IntegralDomain,
        {
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::typed::polynomial::VariableOf<$ring> for &$ring {
            #[track_caller]
            fn position(self) -> usize {
                $crate::typed::polynomial::variable::position_of(self)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::typed::polynomial::VariableOf<$ring> for $ring {
            #[track_caller]
            fn position(self) -> usize {
                $crate::typed::polynomial::variable::position_of(&self)
            }
        }

        impl<$($generics)*> Default for $ring {
            fn default() -> Self {
                ::num_traits::Zero::zero()
            }
        }

        impl<$($generics)*> ::std::fmt::Display for $ring {
            fn fmt(&self, out: &mut ::std::fmt::Formatter<'_>) -> ::std::fmt::Result {
                $crate::typed::polynomial::storage::display(self, out)
            }
        }

        impl<$($generics)*> ::std::fmt::Debug for $ring {
            fn fmt(&self, out: &mut ::std::fmt::Formatter<'_>) -> ::std::fmt::Result {
                $crate::typed::polynomial::storage::display(self, out)
            }
        }

        impl<$($generics)*> ::std::str::FromStr for $ring
        where
            <Self as $crate::typed::polynomial::Polynomial>::Coeff: ::std::str::FromStr,
        {
            type Err = $crate::control::error::ParseError;

            fn from_str(text: &str) -> Result<Self, Self::Err> {
                $crate::typed::polynomial::storage::parse(text)
            }
        }
    };
}
pub(crate) use polynomial_ring;

/// Makes a ring of a `Polynomial` whose field `terms` is the shared storage.
macro_rules! sparse_ring {
    (impl[$($generics:tt)*] $ring:ty) => {
        impl<$($generics)*> ::num_traits::Zero for $ring {
            fn zero() -> Self {
                Self::from_storage(context::<Self>().zero())
            }

            fn is_zero(&self) -> bool {
                self.terms.is_empty()
            }
        }

        impl<$($generics)*> ::num_traits::One for $ring {
            fn one() -> Self {
                Self::from_storage(context::<Self>().one())
            }
        }

        $crate::arithmetic::operators::ring_operators! {
            impl[$($generics)*] $ring;
            add(f, g) { f.terms = context::<Self>().add(std::mem::take(f).terms, g.terms.clone()) }
            sub(f, g) { f.terms = context::<Self>().sub(std::mem::take(f).terms, g.terms.clone()) }
            mul(f, g) { <$ring>::from_storage($crate::control::error::or_panic(context::<$ring>().mul(&f.terms, &g.terms))) }
            neg(f) { Self::from_storage(context::<Self>().neg(f.terms)) }
        }
        $crate::typed::polynomial::storage::polynomial_ring!(impl[$($generics)*] $ring);
    };
    // The methods of `Polynomial` that follow from that field.
    (@methods) => {
        fn terms(&self) -> impl Iterator<Item = (Monomial, &Self::Coeff)> {
            self.terms.iter().rev().map(|(monomial, coefficient)| (Monomial::new(monomial), coefficient))
        }

        fn from_terms(terms: impl IntoIterator<Item = (Monomial, Self::Coeff)>) -> Self {
            Self::from_storage($crate::typed::polynomial::storage::collect::<Self>(terms))
        }

        fn storage(&self) -> ::std::borrow::Cow<'_, Terms<Self::Coeff>> {
            ::std::borrow::Cow::Borrowed(&self.terms)
        }

        fn into_storage(self) -> Terms<Self::Coeff> {
            self.terms
        }
    };
}
pub(crate) use sparse_ring;

//! Finite fields whose modulus follows from their size.

use std::any::Any;
use std::sync::OnceLock;

use super::{Adjoined, Algebraic, Verdict};
use crate::arithmetic::coefficient::Fp;
use crate::arithmetic::number::Modulus;
use crate::arithmetic::structure::PrimeField;
use crate::control::error::Error;
use crate::control::{Options, Run};
use crate::fields::default_modulus;
use crate::typed::polynomial::family::Part;
use crate::typed::polynomial::label::LabelList;
use crate::typed::polynomial::{Arity, Has, Label, Unipol};

/// The field with `P^N` elements, generated over [`Fp<P>`] by `a`.
///
/// The modulus is fixed for good. Among the monic irreducible polynomials of degree `N`, with coefficients from 0 to
/// `P - 1`, take those whose greatest coefficient is least. Of these it is the first when coefficients are compared
/// from the top. For `Gf<2, 8>` that is the polynomial of AES. It is in general not Conway's, and `a` need not generate
/// the multiplicative group.
///
/// ```
/// use algebra::prelude::*;
///
/// assert_eq!(Gf::<2, 8>::modulus().to_string(), "x^8 + x^4 + x^3 + x + 1");
/// let byte = |bits: u8| Gf::<2, 8>::from_index(bits).unwrap();
/// assert_eq!(byte(0x57) * byte(0x83), byte(0xc1));
/// ```
/// ```compile_fail
/// let _ = algebra::Gf::<2, 0>::generator();
/// ```
#[doc(alias("Fq", "GaloisField"))]
pub type Gf<const P: u64, const N: usize> = Algebraic<Fp<P>, Degree<N>>;

/// The modulus of [`Gf`].
pub enum Degree<const N: usize> {}

impl<const N: usize> LabelList for Degree<N> {
    type Arity = Arity<1>;
    const PARTS: &'static [Part] = &[Part::Names(&["a"])];
}

#[diagnostic::do_not_recommend]
impl<const N: usize> Has<Label<'a'>> for Degree<N> {
    const POSITION: usize = 0;
    type Me = Self;
}

impl<const P: u64, const N: usize> Adjoined<Fp<P>> for Degree<N> {
    fn candidate(options: &Options) -> Result<Unipol<Fp<P>>, Error> {
        const { assert!(N > 0 && N <= 1 << 22, "the degree of `Gf` must be from 1 to 2^22") };
        let modulus = default_modulus(&PrimeField(Modulus::new(P)), N, &Run::new(options))?;
        Ok(Unipol::from_coefficients(modulus.into_iter().map(Fp::from)))
    }

    fn verdict() -> &'static Verdict<Fp<P>> {
        // A static cannot be generic, so the cells of all sizes hang in one list that only grows.
        static FIRST: OnceLock<Box<Cell>> = OnceLock::new();
        let mut link = &FIRST;
        loop {
            let fresh = || Cell { size: (P, N), verdict: Box::new(Verdict::<Fp<P>>::new()), next: OnceLock::new() };
            let cell = link.get_or_init(|| Box::new(fresh()));
            if cell.size == (P, N) {
                return cell.verdict.downcast_ref().expect("the size tells the type");
            }
            link = &cell.next;
        }
    }
}

struct Cell {
    size: (u64, usize),
    verdict: Box<dyn Any + Send + Sync>,
    next: OnceLock<Box<Cell>>,
}

//! Every structure obeys its laws.

use algebra::prelude::*;
use algebra_tests::property::laws;
use algebra_tests::rings::{F31, F63, F64, Gf4, Residue, Skew};
use num_rational::BigRational;

#[test]
fn integers() {
    laws(200).euclidean_domain(Z::abs).unwrap();
    laws(100).module::<Z, Z>().unwrap();
}

#[test]
fn rationals() {
    laws(200).field::<Q>().unwrap();
    laws(20).euclidean_domain(|_: &Q| 0).unwrap();
    laws(50).module::<Q, Q>().unwrap();
    laws(10).field::<BigRational>().unwrap();
}

#[test]
fn prime_fields() {
    laws(20).field::<Fp<2>>().unwrap();
    laws(20).field::<Fp<7>>().unwrap();
    laws(200).field::<F31>().unwrap();
    laws(200).field::<F63>().unwrap();
    laws(200).field::<F64>().unwrap();
    laws(50).module::<F64, F64>().unwrap();
}

#[test]
fn integers_modulo_any_number() {
    use algebra::Zn;
    laws(20).smallest(12).commutative_ring::<Zn<12>>().unwrap();
    laws(50).commutative_ring::<Zn<{ u64::MAX }>>().unwrap();
    let nilpotent = Vec::from_iter((0..12).filter(|&n| Zn::<12>::from(n).is_nilpotent()));
    assert_eq!((nilpotent, "1/5 - 6".parse()), (vec![0, 6], Ok(Zn::<12>::from(11))));
    assert!("1/2".parse::<Zn<12>>().is_err() && Zn::<1>::one().is_zero() && Zn::<1>::from(-5).is_zero());
}

#[test]
fn rings_of_a_user() {
    laws(20).field::<Gf4>().unwrap();
    laws(20).smallest(12).commutative_ring::<Residue<12>>().unwrap();
}

#[test]
fn polynomials_over_domains() {
    type R = OrdPoly<Q, Grevlex, 3>;
    laws(30).polynomial::<R>().unwrap();
    laws(10).integral_domain::<R>().unwrap();
    laws(30).module::<Q, R>().unwrap();
    laws(50).polynomial::<OrdPoly<Z, Lex, 2>>().unwrap();
    laws(50).polynomial::<OrdPoly<Fp<2>, MatrixOrder<Skew>, 3>>().unwrap();
    laws(50).polynomial::<OrdPoly<Gf4, Grlex, 2>>().unwrap();
}

#[test]
fn polynomials_over_zero_divisors() {
    laws(200).polynomial::<OrdPoly<Residue<12>, Grevlex, 2>>().unwrap();
}

#[test]
fn polynomials_over_the_zero_ring() {
    laws(5).polynomial::<OrdPoly<Residue<1>, Lex, 1>>().unwrap();
}

#[test]
fn polynomials_in_no_variables() {
    laws(30).polynomial::<OrdPoly<Z, Grevlex, 0>>().unwrap();
}

#[test]
fn polynomials_over_polynomials() {
    laws(20).polynomial::<OrdPoly<OrdPoly<Z, Lex, 2>, Grevlex, 2>>().unwrap();
    laws(20).polynomial::<OrdPoly<OrdPoly<Residue<12>, Grevlex, 2>, Lex, 1>>().unwrap();
}

#[test]
fn dense_polynomials() {
    laws(50).polynomial::<Unipol<Residue<12>>>().unwrap();
    laws(50).euclidean_domain(Unipol::<Gf4>::degree).unwrap();
    laws(5).euclidean_domain(Unipol::<Q>::degree).unwrap();
}

#[test]
fn labelled_and_homogenised_polynomials() {
    ring!(Plane = Z[x, y], Lex);
    laws(30).polynomial::<Plane>().unwrap();
    laws(30).polynomial::<Homogenised<Plane>>().unwrap();
}

//! What `field!` declares, and how `poly!` writes it.

use algebra::prelude::*;

use crate::support::{Aes, Curve, Qst, Qt, Root2, Root23};

#[test]
fn values_of_every_field_below_stand_in_poly() {
    ring!(R = Root23[x]);
    let (n, z, q, a, b) = (2, Z::from(3), Q::new(1, 5), Root2::generator(), Root23::generator());
    assert_eq!(poly!(R: n * z * q * #x^z + a / b - 1/2).to_string(), "6/5*x^3 + (1/3*a*b - 1/2)");
    assert_eq!(poly!(Root23: (#b + a)^n * q + z).to_string(), "2/5*a*b + 4");
    assert_eq!(poly!(Aes: #a^4294967295 + {Fp::<2>::one()}), Aes::zero());
    assert_eq!(poly!(Unipol<Curve>: z / 2 * #x + {Curve::from(-1)}) * poly!(Unipol<Curve>: 2), poly!(3 * #x - 2));
    assert_eq!(poly!(Unipol<Q>: #x^2 + 1/2).lift_map([b]), poly!(Root23: 7/2));
}

#[test]
fn polynomials_and_their_coefficients_stand_in_fractions() {
    ring!(Line = Root2[t]);
    ring!(R = Fraction<Line>[x]);
    let (f, a, q, z) = (poly!(Line: #t^2 - 2), Root2::generator(), Q::new(1, 2), Z::from(2));
    let [t] = Fraction::<Line>::vars();
    assert_eq!(Fraction::from(f.clone()), poly!(t ^ 2 - { Root2::from(Q::from(2)) }));
    assert_eq!(poly!(R: f / (t - a) * #x + q / t^z).to_string(), "(t + a)*x + 1/2/t^2");
}

#[test]
fn fractions_are_in_lowest_terms() {
    let f: Qst = "(s^2 - t^2)/(2*s^2*t + 2*s*t^2)".parse().unwrap();
    assert_eq!(f.to_string(), "(1/2*s - 1/2*t)/(s*t)");
    assert_eq!(f, poly!(1 / (2 * #t) - 1 / (2 * #s)));
    assert_eq!((f.eval([2.into(), 1.into()]), f.eval([0.into(), 1.into()])), (Some(Q::new(1, 4)), None));
    assert_eq!(format!("{:>6.1}", poly!(Qt: -1 / #t)), "  -1/t");
    assert_eq!(poly!(Qt: 1 / (#t + 1) - 1 / (#t + 1)), Qt::zero());
    assert!("1/(t - t)".parse::<Qt>().unwrap_err().cause().contains("division by zero"));
    assert!("s".parse::<Qt>().is_err());
}

#[test]
fn a_modulus_is_made_monic_and_may_be_linear() {
    field!(Half = Q[h] / (2 * #h - 1));
    assert_eq!(Half::modulus().to_string(), "x - 1/2");
    assert_eq!(Half::generator().coefficients(), [Q::new(1, 2)]);
}

#[test]
fn a_prime_below_a_word_gives_the_usual_field() {
    field!(Small = Fp<2^61 - 1>);
    assert_eq!(Small::from(2).pow(61), Fp::<{ (1 << 61) - 1 }>::one());
}

#[test]
fn default_moduli_never_change() {
    assert_eq!(Gf::<2, 1>::modulus().to_string(), "x");
    assert_eq!(Gf::<2, 2>::modulus().to_string(), "x^2 + x + 1");
    assert_eq!(Gf::<2, 8>::modulus(), Aes::modulus());
    assert_eq!(Gf::<3, 2>::modulus().to_string(), "x^2 + 1");
    // x^2 + 2 comes sooner as a number, but has a greater coefficient.
    assert_eq!(Gf::<5, 2>::modulus().to_string(), "x^2 + x + 1");
    // -1 and -3 are squares modulo 13, and -2 is none.
    assert_eq!(Gf::<13, 2>::modulus().to_string(), "x^2 + 2");
    // The polynomial of GCM.
    assert_eq!(Gf::<2, 128>::modulus().to_string(), "x^128 + x^7 + x^2 + x + 1");
}

#[test]
fn a_reducible_modulus_is_refused() {
    field!(Split = Q[a] / (#a^4 + 4));
    field!(Above = Split[b] / (#b^2 - {Split::generator()}));
    field!(Square = Fp<2>[a] / (#a^2 + 1));
    field!(Known = Root2[b] / (#b^2 - 8));
    field!(Constant = Fp<2>[a] / (2 * #a));
    let options = Options::new();
    let refusal = "the modulus a^4 + 4 is reducible, with the factor a^2 - 2*a + 2, so it defines no field";
    assert_eq!(Split::try_modulus(&options).unwrap_err().to_string(), refusal);
    assert_eq!(Above::try_modulus(&options).unwrap_err().to_string(), refusal);
    assert_eq!("a".parse::<Split>().unwrap_err().cause(), refusal);
    for make in [Split::zero, Split::one, Split::generator, || 2.into(), || poly!(#a)] {
        assert_eq!(std::panic::catch_unwind(make).unwrap_err().downcast_ref(), Some(&refusal.to_owned()));
    }
    assert!(Square::try_modulus(&options).unwrap_err().to_string().contains("the factor a + 1"));
    assert!(Known::try_modulus(&options).unwrap_err().to_string().contains("the factor b - 2*a"));
    assert!(Constant::try_modulus(&options).unwrap_err().to_string().contains("0 is constant"));
}

#[test]
fn prime_fields_convert_alike() {
    use num_traits::Inv;
    let prime = Z::from(2).pow(255) - Z::from(19);
    assert_eq!(Curve::try_from(Q::new(-3, 2)).unwrap() * Curve::from(2), Curve::from(num_bigint::BigInt::from(-3)));
    assert_eq!(
        Curve::try_from(Q::new(1, prime.clone())).unwrap_err().to_string(),
        format!("{prime} divides the denominator")
    );
    assert_eq!(Curve::from(7).inv() * Curve::from(7), Curve::one());
    assert_eq!(format!("{:#x}", Curve::from(-1)), format!("0x7{}ec", "f".repeat(61)));
    assert_eq!(format!("{:04x} {:#x}", Fp::<257>::from(-2), Z::from(-255)), "00ff -0xff");
    assert_eq!(u64::from(Fp::<257>::from(-2)), 255);
}

//! Conversions to and from other crates' numbers.

use algebra::prelude::*;
use num_bigint::{BigInt, BigUint, ToBigInt};
use num_traits::{FromPrimitive, Inv};

#[test]
fn integers_convert_when_they_fit() {
    let big = BigUint::from(3u8).pow(200);
    let ours = Z::from(3).pow(200);
    assert_eq!((Z::from(&big), BigUint::try_from(&ours)), (ours.clone(), Ok(big.clone())));
    assert_eq!((-&ours).to_bigint(), Some(-BigInt::from(big)));
    assert!(BigUint::try_from(Z::from(-1)).is_err() && u128::try_from(ours).is_err());
    assert_eq!((i8::try_from(Z::from(-128)), u8::try_from(Z::from(255))), (Ok(-128), Ok(255)));
    assert_eq!(i8::try_from(Z::from(128)).unwrap_err().to_string(), "the number does not fit `i8`");
    assert_eq!(Z::from_u128(u128::MAX), Some(Z::from(2).pow(128) - Z::one()));
    assert_eq!((Z::from_f64(-2.9), Z::from_f64(2f64.powi(200))), (Some(Z::from(-2)), Some(Z::from(2).pow(200))));
}

#[test]
fn fractions_convert_exactly() {
    assert_eq!(Q::from(BigInt::from(-5)), Q::new(-5, 1));
    assert_eq!(Z::try_from(Q::new(6, -3)), Ok(Z::from(-2)));
    assert!(Z::try_from(Q::new(1, 2)).is_err());
    assert_eq!(Q::try_from(0.1), Ok(Q::new(3_602_879_701_896_397u64, 1u64 << 55)));
    assert_eq!([f64::NAN, f64::INFINITY, -0.75].map(Q::from_f64), [None, None, Some(Q::new(-3, 4))]);
    assert_eq!(Q::new(-2, 3).inv(), Q::new(-3, 2));
}

#[test]
fn residues_come_from_integers_and_fractions() {
    assert_eq!(Fp::<7>::from(BigInt::from(-1)).residue(), 6);
    assert_eq!(Fp::<7>::try_from(Q::new(-1, 2)).map(Fp::residue), Ok(3));
    assert_eq!(Fp::<7>::try_from(Q::new(1, 14)).unwrap_err().to_string(), "7 divides the denominator");
    assert_eq!(Fp::<7>::from(3).inv().residue(), 5);
}

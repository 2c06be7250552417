//! `Z`, `Q` and `Fp` against `num`'s big numbers.

use algebra::prelude::*;
use algebra::testing::Sample;
use algebra_tests::property::for_all;
use algebra_tests::rings::Residue;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Euclid, Signed, ToPrimitive};

use crate::read;

/// Through text, so that the conversions are under test too.
fn big(n: &Z) -> BigInt {
    read(&n.to_string())
}

#[test]
fn integers_agree_with_bigint() {
    for_all(500, (Z::strategy(), Z::strategy()), |(a, b)| {
        let (x, y) = (big(&a), big(&b));
        assert_eq!((BigInt::from(&a), Z::from(&x), read::<Z>(&x.to_string())), (x.clone(), a.clone(), a.clone()));
        assert_eq!([&a + &b, &a - &b, &a * &b, a.abs()].each_ref().map(big), [&x + &y, &x - &y, &x * &y, x.abs()]);
        assert_eq!((a.cmp(&b), a.bits(), a.is_negative()), (x.cmp(&y), x.bits(), x.is_negative()));
        assert_eq!(
            (a.to_i64(), a.to_u64(), a.to_i128(), a.to_u128()),
            (x.to_i64(), x.to_u64(), x.to_i128(), x.to_u128())
        );
        if !b.is_zero() {
            let (quotient, remainder) = a.div_rem(&b);
            assert_eq!((big(&quotient), big(&remainder)), x.div_rem_euclid(&y));
        }
    });
}

#[test]
fn rationals_agree_with_bigrational() {
    let parts = |q: &Q| (big(q.numerator()), big(q.denominator()));
    for_all(300, (Q::strategy(), Q::strategy()), |(a, b)| {
        let [x, y] = [&a, &b].map(|q| read::<BigRational>(&q.to_string()));
        assert_eq!((BigRational::from(&a), Q::from(&x), read::<Q>(&x.to_string())), (x.clone(), a.clone(), a.clone()));
        // Comparing the parts shows lowest terms as well.
        for (ours, theirs) in [(&a + &b, &x + &y), (&a - &b, &x - &y), (&a * &b, &x * &y), (&a - &a, &x - &x)] {
            assert_eq!(parts(&ours), theirs.into_raw());
        }
        assert_eq!(a.cmp(&b), x.cmp(&y));
        assert_eq!((a.to_i64(), a.to_u64(), a.to_f64()), (x.to_i64(), x.to_u64(), x.to_f64()));
        if !b.is_zero() {
            assert_eq!(parts(&(&a / &b)), (&x / &y).into_raw());
        }
    });
}

#[test]
fn rationals_past_64_bits_convert_to_128() {
    assert_eq!(Q::new(i128::MIN + 1, 2).to_i128(), Some((i128::MIN + 1) / 2));
    assert_eq!(Q::from(u128::MAX).to_u128(), Some(u128::MAX));
    assert_eq!(Q::from(u128::MAX).to_i128(), None);
}

fn agrees_with_remainders<const P: u64>() {
    let residue = |n: BigInt| n.rem_euclid(&P.into()).to_u64().unwrap();
    for_all(200, (Z::strategy(), Fp::<P>::strategy(), Fp::<P>::strategy()), |(n, a, b)| {
        assert_eq!(Fp::<P>::from(n.clone()).residue(), residue(big(&n)));
        let (x, y) = (BigInt::from(a.residue()), BigInt::from(b.residue()));
        assert_eq!([a + b, a - b, a * b, -a].map(Fp::residue), [&x + &y, &x - &y, &x * &y, -&x].map(residue));
        assert_eq!(a.pow(P), a);
        assert_eq!(read::<Fp<P>>(&a.to_string()), a);
    });
}

#[test]
fn prime_fields_agree_with_remainders() {
    agrees_with_remainders::<2>();
    agrees_with_remainders::<7>();
    agrees_with_remainders::<{ (1 << 31) - 1 }>();
    agrees_with_remainders::<{ (1 << 63) - 25 }>();
    agrees_with_remainders::<{ (1 << 63) + 29 }>();
    agrees_with_remainders::<{ u64::MAX - 58 }>();
}

#[test]
fn the_default_image_of_an_integer_is_its_residue() {
    for_all(100, Z::strategy(), |n| {
        assert_eq!(BigInt::from(Residue::<12>::from_integer(&n).0), big(&n).rem_euclid(&12.into()));
    });
}

#[test]
#[should_panic(expected = "division by zero")]
fn division_by_the_characteristic_panics() {
    let _ = Fp::<7>::from(1) / Fp::from(14);
}

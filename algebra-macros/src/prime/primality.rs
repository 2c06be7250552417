//! The Baillie–PSW test. No composite number is known to pass it, and none below 2^64 does.

use num_bigint::BigUint;
use num_traits::{One, Zero};

pub fn is_prime(n: &BigUint) -> bool {
    if n.bits() < 2 {
        return false;
    }
    match (2..100u32).find(|&divisor| (n % divisor).is_zero()) {
        Some(divisor) => *n == divisor.into(),
        None => is_strong_probable_prime(n) && is_strong_lucas_probable_prime(n),
    }
}

/// An even number that is not zero, as an odd one and a count of twos.
fn without_twos(even: BigUint) -> (BigUint, u64) {
    let twos = even.trailing_zeros().unwrap_or(0);
    (even >> twos, twos)
}

/// Miller and Rabin's test to the base 2.
fn is_strong_probable_prime(n: &BigUint) -> bool {
    let minus_one = n - 1u32;
    let (odd, twos) = without_twos(minus_one.clone());
    let first = BigUint::from(2u32).modpow(&odd, n);
    first.is_one()
        || std::iter::successors(Some(first), |a| Some(a * a % n)).take(twos as usize).any(|a| a == minus_one)
}

/// Jacobi's symbol over an odd number.
fn jacobi(mut top: BigUint, mut bottom: BigUint) -> i32 {
    let mut sign = 1;
    while let Some(twos) = top.trailing_zeros() {
        top >>= twos;
        if (twos % 2 == 1 && bottom.bit(1) != bottom.bit(2)) != (top.bit(1) && bottom.bit(1)) {
            sign = -sign;
        }
        (top, bottom) = (bottom % &top, top);
    }
    if bottom.is_one() { sign } else { 0 }
}

/// With Selfridge's parameters: P = 1, and the first D of 5, -7, 9, ... whose symbol is -1. `n` is odd.
fn is_strong_lucas_probable_prime(n: &BigUint) -> bool {
    if n.sqrt().pow(2) == *n {
        return false;
    }
    let residue = |a: i64| if a < 0 { (n - a.unsigned_abs() % n) % n } else { a.unsigned_abs() % n };
    let mut d = 5;
    while jacobi(residue(d), n.clone()) != -1 {
        d = -d - 2 * d.signum();
    }
    let (q, d) = (residue((1 - d) / 4), residue(d));
    let half = |a: BigUint| (if a.bit(0) { a + n } else { a } >> 1) % n;
    let double = |v: &BigUint, power: &BigUint| ((v * v + (n - power) * 2u32) % n, power * power % n);
    let (odd, twos) = without_twos(n + 1u32);
    // U_k, V_k and Q^k, for the leading bits k of the odd part.
    let (mut u, mut v, mut power) = (BigUint::one(), BigUint::one(), q.clone());
    for bit in (0..odd.bits() - 1).rev() {
        u = u * &v % n;
        (v, power) = double(&v, &power);
        if odd.bit(bit) {
            (u, v, power) = (half(&u + &v), half(&d * &u + &v), power * &q % n);
        }
    }
    let doublings = std::iter::successors(Some((v, power)), |(v, power)| Some(double(v, power)));
    u.is_zero() || doublings.take(twos as usize).any(|(v, _)| v.is_zero())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn by_trial_division(n: u32) -> bool {
        n > 1 && (2..=n.isqrt()).all(|divisor| !n.is_multiple_of(divisor))
    }

    #[test]
    fn each_half_passes_the_primes_and_its_known_pseudoprimes() {
        let errors = |test: fn(&BigUint) -> bool| -> Vec<u32> {
            (101..17_000).step_by(2).filter(|&n| test(&n.into()) != by_trial_division(n)).collect()
        };
        assert_eq!(errors(is_strong_probable_prime), [2047, 3277, 4033, 4681, 8321, 15841]);
        assert_eq!(errors(is_strong_lucas_probable_prime), [5459, 5777, 10877, 16109]);
    }

    #[test]
    fn the_whole_test_decides_small_and_mersenne_numbers() {
        assert!((0..17_000u32).all(|n| is_prime(&n.into()) == by_trial_division(n)));
        // Every Mersenne number of a prime exponent passes the first half.
        let exponents: Vec<u32> = (2..130).filter(|&e| is_prime(&((BigUint::one() << e) - 1u32))).collect();
        assert_eq!(exponents, [2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127]);
        assert!(!is_prime(&(1093u32 * 1093).into()));
    }
}

//! Hundreds of variables work, and exponents never wrap.

use std::panic::{UnwindSafe, catch_unwind};

use algebra::prelude::*;
use algebra_tests::rings::F64;

use crate::read;

type R = OrdPoly<Z, Lex, 2>;
type Wide = OrdPoly<F64, Elim<100>, 300>;

#[test]
fn hundreds_of_variables() {
    let sum: Wide = (0..300).map(Wide::var).sum();
    let ten: Wide = (29..300).step_by(30).map(Wide::var).sum();
    let product = &sum * &ten;
    // Each pair among the ten comes twice.
    assert_eq!(product.term_count(), 300 * 10 - 45);
    assert_eq!(product.diff(299), &sum + &ten);
    assert_eq!(read::<Wide>(&sum.to_string()), sum);
    // These variables share a bit of the 64-bit mask that screens divisors.
    assert_eq!(Wide::var(3).remainder(&[Wide::var(67), Wide::var(259)]), Wide::var(3));
}

#[test]
fn the_greatest_exponent_works() {
    let top = read::<R>("X0^4294967295*X1^4294967295");
    assert_eq!(top.total_degree(), Some(2 * u64::from(u32::MAX)));
    assert_eq!(read::<R>("X0*X1").pow(u32::MAX.into()), top);
    assert_eq!(top.diff(0).to_string(), "4294967295*X0^4294967294*X1^4294967295");
    assert_eq!(top.subst(0, &read("-1")).to_string(), "-X1^4294967295");
    let graded: OrdPoly<Q, Grevlex, 3> = read("X0 + X0^4294967295*X1");
    assert_eq!(graded.leading_monomial(), Some([u32::MAX, 1, 0].into()));
}

#[track_caller]
fn assert_overflows<T: std::fmt::Debug>(operation: impl FnOnce() -> T + UnwindSafe) {
    let message = catch_unwind(operation).unwrap_err().downcast::<String>().unwrap();
    assert!(message.contains("an exponent passed"), "{message}");
}

#[test]
fn exponents_never_wrap() {
    assert_overflows(|| read::<R>("X0^4294967295 + 1") * read::<R>("X0 + X1"));
    assert_overflows(|| R::var(1).pow(1 << 32));
    assert_overflows(|| read::<R>("X0^65536").subst(0, &read("X1^65536")));
    assert_overflows(|| &Monomial::from([1, u32::MAX]) * &Monomial::from([0, 1]));
    let [f, g] = ["X0*X1", "X0 - X1^4294967295"].map(read::<OrdPoly<Q, Lex, 2>>);
    assert_overflows(|| f.s_polynomial(&g));
    assert_overflows(|| f.divide(std::slice::from_ref(&g)));
}

#[test]
#[should_panic(expected = "a monomial in 3 variables is not in a ring of 2 variables")]
fn a_monomial_of_another_ring_is_refused() {
    R::from_terms([(Monomial::one(3), Z::one())]);
}

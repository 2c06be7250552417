//! The `try_` forms of matrices stop at their limits.

use algebra::prelude::*;
use algebra::{CancelToken, Error, Matrix};
use algebra_tests::rings::{F31, Gf4};

use crate::{over, scrambled};

ring!(R = Z[x, y]);

fn outcomes<F: Field>(m: &Matrix<F>, options: &Options) -> [Option<Error>; 9] {
    [
        m.try_determinant(options).err(),
        m.try_characteristic_polynomial(options).err(),
        m.try_mul(m, options).err(),
        m.try_pow(3, options).err(),
        m.try_rank(options).err(),
        m.try_echelon_form(options).err(),
        m.try_inverse(options).err(),
        m.try_kernel(options).err(),
        m.try_solve(m.row(0), options).err(),
    ]
}

#[test]
fn every_method_can_be_cancelled_or_run_out_of_memory() {
    let token = CancelToken::new();
    token.cancel();
    let m = scrambled(20, 20, 1);
    for (options, error) in
        [(Options::new().cancel_token(&token), Error::Cancelled), (Options::new().memory_limit(16), Error::OutOfMemory)]
    {
        let expected = [(); 9].map(|()| Some(error.clone()));
        assert_eq!(outcomes::<Q>(&over(&m), &options), expected);
        assert_eq!(outcomes::<F31>(&over(&m), &options), expected);
        assert_eq!(outcomes(&m.map(|&entry| Gf4(entry.rem_euclid(4) as u8)), &options), expected);
        assert_eq!(over::<R>(&m).try_minors(2, &options).err(), Some(error));
    }
}

#[test]
fn work_without_end_stops_at_its_limits() {
    type Generic = OrdPoly<Z, Grevlex, 144>;
    let generic = Matrix::from_fn(12, 12, |i, j| Generic::var(12 * i + j));
    assert_eq!(generic.try_determinant(&Options::new().memory_limit(1 << 20)), Err(Error::OutOfMemory));
    let soon = || Options::new().timeout(std::time::Duration::from_millis(20));
    assert_eq!(Matrix::<R>::zero(60, 60).try_minors(30, &soon()).err(), Some(Error::TimedOut));
    assert_eq!(over::<Z>(&scrambled(2, 2, 1)).try_pow(u64::MAX, &soon()), Err(Error::TimedOut));
}

#[test]
fn an_exponent_that_overflows_is_an_error() {
    let [x, y] = R::vars().map(|variable| variable.pow(1 << 31));
    let m = Matrix::identity(2) * &x;
    assert_eq!(m.try_determinant(&Options::new()), Err(Error::ExponentOverflow));
    assert_eq!(m.checked_mul(&m), Err(Error::ExponentOverflow));
    assert_eq!(Matrix::from([[x.clone(), R::zero()], [R::zero(), y.clone()]]).determinant(), x * y);
}

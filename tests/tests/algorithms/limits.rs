//! Every algorithm stops when told, and fails rather than wraps.

use algebra::algorithm::CriticalPair;
use algebra::prelude::*;
use algebra::{CancelToken, Error};

use crate::support::{every_algorithm, ideal};

ring!(L = Q[x, y, z], Lex);

#[test]
fn a_cancelled_run_gives_no_basis() {
    let token = CancelToken::new();
    let options = Options::new().cancel_token(&token);
    let ideal: Ideal<L> = ideal("x^2 - y*z, x*y - z^2");
    let basis = ideal.try_groebner_basis_with(F5::default(), &options).unwrap();
    let cancelling = Buchberger::default().strategy(|_: &CriticalPair| token.cancel());
    assert_eq!(ideal.try_groebner_basis_with(cancelling, &options), Err(Error::Cancelled));
    for (name, outcome) in every_algorithm(&ideal, &options) {
        assert_eq!(outcome, Err(Error::Cancelled), "{name}");
    }
    assert_eq!(ideal.try_truncated_basis(9, &options).unwrap_err(), Error::Cancelled);
    assert_eq!(ideal.try_groebner_basis_with_cofactors(F5::default(), &options).unwrap_err(), Error::Cancelled);
    assert_eq!(basis.try_hilbert_series(&options), Err(Error::Cancelled));
}

#[test]
fn an_exponent_never_wraps() {
    // The basis holds z^6000000000.
    for (name, outcome) in every_algorithm(&ideal::<L>("y - z^3000000000, x - y^2"), &Options::new()) {
        assert_eq!(outcome, Err(Error::ExponentOverflow), "{name}");
    }
}

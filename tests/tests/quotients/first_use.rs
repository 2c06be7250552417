//! The basis of a declared quotient is computed once, and proved.

use std::sync::atomic::{AtomicUsize, Ordering};

use algebra::prelude::*;
use algebra::{CancelToken, Error};
use rayon::prelude::*;

#[test]
fn tasks_that_race_for_the_basis_compute_it_once() {
    static EVALUATIONS: AtomicUsize = AtomicUsize::new(0);
    // Work that is shared out, as the engine's is, while every worker of the caller's pool wants the basis.
    fn two() -> usize {
        EVALUATIONS.fetch_add(1, Ordering::SeqCst);
        (0..10_000).into_par_iter().filter(|n| n % 5000 == 0).count()
    }
    ring!(Root = Q[x] / (#x^2 - {two()}));
    assert_eq!(EVALUATIONS.load(Ordering::SeqCst), 0);
    assert!((0..200).into_par_iter().all(|n| poly!(Root: n * #x^2) == poly!(2 * n)));
    assert_eq!(EVALUATIONS.load(Ordering::SeqCst), 1);
}

#[test]
fn a_stopped_first_use_starts_again_and_proves() {
    ring!(Large = Q[x, y, z] / ((3^90 * #x + #y + #z)^3 - 1, (#x + 5^70 * #y - #z)^3 - #x, #x * #y + #z^2));
    let token = CancelToken::new();
    token.cancel();
    assert_eq!(Large::try_groebner_basis(&Options::new().cancel_token(&token)), Err(Error::Cancelled));
    assert_eq!(Large::try_groebner_basis(&Options::new().prove(false)).unwrap().certainty(), Certainty::Proved);

    ring!(Space = Q[x, y, z]);
    let ideal = ideal!(Space: (3^90 * #x + #y + #z)^3 - 1, (#x + 5^70 * #y - #z)^3 - #x, #x * #y + #z^2);
    assert_eq!(ideal.groebner_basis().certainty(), Certainty::Probable, "the proof must make a difference here");
    assert_eq!(with_quotient!(ideal, |ring| ring.groebner_basis().certainty()), Certainty::Proved);
}

#[test]
#[allow(unused_must_use)]
fn a_relation_that_panics_does_so_on_each_use() {
    ring!(Faulty = Fp<7>[x] / (#x / 7));
    for _ in 0..2 {
        let panic = std::panic::catch_unwind(Faulty::one).unwrap_err();
        assert!(panic.downcast_ref::<String>().unwrap().contains("division by zero"));
    }
}

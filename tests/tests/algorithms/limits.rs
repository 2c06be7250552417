//! Every algorithm stops when told, and fails rather than wraps.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use algebra::algorithm::{CriticalPair, DenseMatrix, ModularMatrix, SparseMatrix};
use algebra::prelude::*;
use algebra::{CancelToken, Error, Progress};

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

ring!(R = Q[a, b, c, d]);
const KATSURA: &str =
    "a + 2*b + 2*c + 2*d - 1, a^2 + 2*b^2 + 2*c^2 + 2*d^2 - a, 2*a*b + 2*b*c + 2*c*d - b, b^2 + 2*a*c + 2*b*d - c";

type Work = Box<dyn Fn(&Options) -> Result<(), Error>>;

/// Everything that works in exact arithmetic or on a plugged matrix.
fn textbook_algorithms() -> Vec<(&'static str, Work)> {
    macro_rules! works {
        ($($algorithm:expr),*) => {
            vec![$((stringify!($algorithm), Box::new(|options: &Options| {
                ideal::<R>(KATSURA).try_groebner_basis_with($algorithm, options).map(drop)
            }) as Work)),*]
        };
    }
    let mut works = works![
        Buchberger::default(),
        DegreeByDegree::default(),
        HilbertDriven::default(),
        F5::default(),
        F4::default().matrix(SparseMatrix),
        F4::default().matrix(DenseMatrix),
        F4::default().matrix(ModularMatrix)
    ];
    let cofactors =
        |options: &Options| ideal::<R>(KATSURA).try_groebner_basis_with_cofactors(F5::default(), options).map(drop);
    works.push(("cofactors", Box::new(cofactors)));
    works
}

/// Options that cancel at this report, and the count of reports.
fn cancelling_at(last: usize) -> (Options, Arc<AtomicUsize>) {
    let (token, reports) = (CancelToken::new(), Arc::new(AtomicUsize::new(0)));
    let seen = reports.clone();
    let options = Options::new().cancel_token(&token).on_progress(move |progress| {
        if progress != Progress::Working && seen.fetch_add(1, Ordering::Relaxed) + 1 == last {
            token.cancel();
        }
    });
    (options, reports)
}

#[test]
fn a_run_cancelled_at_any_step_takes_no_further_step() {
    for (name, work) in textbook_algorithms() {
        let (options, reports) = cancelling_at(usize::MAX);
        work(&options).unwrap();
        let steps = reports.load(Ordering::Relaxed);
        assert!(steps >= 4, "{name} reported {steps} times");
        for last in 1..=steps {
            let (options, reports) = cancelling_at(last);
            assert_eq!((work(&options), reports.load(Ordering::Relaxed)), (Err(Error::Cancelled), last), "{name}");
        }
        assert_eq!(work(&Options::new().timeout(Duration::ZERO)), Err(Error::TimedOut), "{name}");
    }
}

#[test]
fn a_memory_limit_stops_what_outgrows_it() {
    // The 18 terms of the generators fit in 1,500 bytes, and those of the basis do not.
    for (name, work) in textbook_algorithms() {
        assert_eq!(work(&Options::new().memory_limit(1500)), Err(Error::OutOfMemory), "{name}");
        assert_eq!(work(&Options::new().memory_limit(1 << 22)), Ok(()), "{name}");
    }
}

#[test]
fn a_memory_limit_stops_one_long_reduction() {
    // The remainder of the second generator has over a billion terms.
    let ideal: Ideal<L> = ideal("x - y - z - 1, x^50000");
    let outcome = ideal.try_groebner_basis_with(Buchberger::default(), &Options::new().memory_limit(50_000));
    assert_eq!(outcome, Err(Error::OutOfMemory));
}

#[test]
fn a_hilbert_series_reports_and_stops() {
    type Wide = OrdPoly<Fp<7>, Grevlex, 30>;
    // The numerator is the product of all 1 - t^(2^i), which has 2^30 terms.
    let powers: Ideal<Wide> = (0..30).map(|i| Wide::var(i).pow(1 << i)).collect();
    let basis = powers.groebner_basis_with(Buchberger::default());
    assert_eq!(basis.try_hilbert_series(&Options::new().memory_limit(1 << 20)), Err(Error::OutOfMemory));

    type Plane = OrdPoly<Fp<7>, Grevlex, 2>;
    let stairs: Ideal<Plane> = (0..=600).map(|i| Plane::var(0).pow(i) * Plane::var(1).pow(600 - i)).collect();
    let token = CancelToken::new();
    let options = Options::new().cancel_token(&token).on_progress(move |progress| {
        assert!(matches!(progress, Progress::Series { .. } | Progress::Working));
        if progress != Progress::Working {
            token.cancel();
        }
    });
    assert_eq!(stairs.groebner_basis().try_hilbert_series(&options), Err(Error::Cancelled));
}

//! The engine under a memory limit, a token and a callback, alone and beside other calls.

use std::sync::{Arc, Mutex};

use algebra::dynamic::Order;
use algebra::{CancelToken, Error, Options, Progress};
use algebra_tests::families::system;

use crate::P31;

#[test]
fn the_memory_limit_is_met_near_what_the_run_allocates() {
    let one_thread = rayon::ThreadPoolBuilder::new().num_threads(1).build().unwrap();
    for (family, n, characteristic, order) in [
        ("katsura", 8, P31, Order::Grevlex),
        ("noon", 6, P31, Order::Grevlex),
        ("katsura", 8, P31, Order::Lex),
        ("katsura", 7, 0, Order::Grevlex),
    ] {
        let ideal = system(family, n, characteristic).with_order(order).unwrap();
        let peak =
            one_thread.install(|| allocation_counter::measure(|| drop(ideal.groebner_basis())).bytes_max) as usize;
        let limited = |bytes| one_thread.install(|| ideal.try_groebner_basis(&Options::new().memory_limit(bytes)));
        assert_eq!(limited(peak / 4), Err(Error::OutOfMemory), "{family} needs {peak}");
        assert_eq!(limited(2 * peak), Ok(ideal.groebner_basis()), "{family} needs {peak}");
    }
}

#[test]
fn progress_names_each_matrix_and_a_cancelled_run_starts_no_other() {
    let (ideal, seen) = (system("katsura", 8, P31), Arc::new(Mutex::new(Vec::new())));
    let record = Arc::clone(&seen);
    let options = Options::new().on_progress(move |progress| {
        let Progress::Matrix { rows, columns, .. } = progress else { return };
        record.lock().unwrap().push((rows, columns));
    });
    let basis = ideal.try_groebner_basis(&options).unwrap();
    let (seen, largest) = (seen.lock().unwrap(), basis.statistics().largest_matrix);
    assert!(seen.len() as u64 == basis.statistics().matrices && seen.contains(&largest));

    let (token, own) = (CancelToken::new(), Options::new());
    let options = own.cancel_token(&token).on_progress(move |progress| {
        assert!(!token.is_cancelled());
        if matches!(progress, Progress::Matrix { rows, columns, .. } if (rows, columns) == largest) {
            token.cancel();
        }
    });
    assert_eq!(ideal.try_groebner_basis(&options), Err(Error::Cancelled));
}

#[test]
fn calls_from_many_threads_do_not_disturb_each_other() {
    let (ideal, token) = (&system("katsura", 6, 0), CancelToken::new());
    token.cancel();
    let cases = [
        (Options::new().memory_limit(1 << 26), Ok(ideal.groebner_basis())),
        (Options::new().memory_limit(1 << 12), Err(Error::OutOfMemory)),
        (Options::new().cancel_token(&token), Err(Error::Cancelled)),
    ];
    std::thread::scope(|scope| {
        for (options, expected) in cases.iter().cycle().take(12) {
            scope.spawn(move || assert_eq!(ideal.try_groebner_basis(options), *expected));
        }
    });
}

#[test]
fn a_normal_form_can_be_stopped() {
    let ideal: algebra::dynamic::Ideal = "x\n7\nx^2 - x - 1".parse().unwrap();
    let (basis, f) = (ideal.groebner_basis(), ideal.ring().parse("x^4000000000").unwrap());
    let options = Options::new().timeout(std::time::Duration::from_millis(5));
    assert_eq!(basis.try_reduce(&f, &options), Err(Error::TimedOut));
    assert_eq!(basis.try_contains(&ideal.generators()[0], &Options::new()), Ok(true));
}

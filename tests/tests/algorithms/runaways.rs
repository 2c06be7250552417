//! Operations that would not end in any useful time, stopped from the callback or by the memory limit.

use algebra::dynamic::{Ideal, Poly};
use algebra::{CancelToken, Error, Options, Progress};

/// An ideal, a polynomial of its ring, and what to do with the two.
type Case = (&'static str, &'static str, fn(&Ideal, &Poly, &Options) -> Result<(), Error>);

fn prepared((system, polynomial, work): Case) -> impl Fn(&Options) -> Result<(), Error> {
    let ideal: Ideal = system.parse().unwrap();
    let f = ideal.ring().parse(polynomial).unwrap();
    move |options| work(&ideal, &f, options)
}

const GROWING: [Case; 7] = [
    ("x,y,z,w\n32003\nx-y-z-w-1", "x^50000", |ideal, f, options| ideal.try_contains(f, options).map(drop)),
    // The remainder stays one term, and only the quotient grows.
    ("x,y\n0\nx-3*y", "x^500000000", |ideal, f, options| ideal.try_cofactors(f, options).map(drop)),
    ("x,y\n7\nx-3*y", "x^4000000000", |ideal, f, options| ideal.try_cofactors(f, options).map(drop)),
    ("x,y,z\n32003\nx+y+z+1", "1", |ideal, _, options| ideal.try_pow(30_000, options).map(drop)),
    ("x,y,z\n0\nx+y+z+1,x-y", "1", |ideal, _, options| ideal.try_pow(30_000, options).map(drop)),
    // One product of a million terms, by the heap and then by merging.
    ("x,y,z,w\n32003\n(x+y+1)^43", "(z+w+1)^43", product),
    ("x,y,z,w\n32003\n(x^9999999+y^9999999+1)^43", "(z^9999999+w^9999999+1)^43", product),
];

fn product(ideal: &Ideal, f: &Poly, options: &Options) -> Result<(), Error> {
    ideal.try_product(&Ideal::new(ideal.ring(), [f.clone()])?, options).map(drop)
}

/// Fails unless the work stops for lack of memory, having allocated a small multiple of the limit at most.
fn assert_stops_near_the_limit(name: &str, work: impl Fn(&Options) -> Result<(), Error>) {
    const LIMIT: usize = 1 << 18;
    let options = Options::new().memory_limit(LIMIT);
    let peak = allocation_counter::measure(|| assert_eq!(work(&options), Err(Error::OutOfMemory), "{name}")).bytes_max;
    // The peak counts spare capacity, and a list that grows twice.
    assert!(peak < 5 * LIMIT as u64, "{name} took {peak} bytes");
}

#[test]
fn what_grows_without_bound_stops_near_the_memory_limit() {
    GROWING.into_iter().for_each(|case| assert_stops_near_the_limit(case.0, prepared(case)));
}

#[test]
fn the_quotients_behind_cofactors_count() {
    use algebra::prelude::*;
    ring!(R = Q[a, b, c, d]);
    let ideal: algebra::Ideal<R> = ideal!(#a - #b, #a^4000000000);
    assert_stops_near_the_limit("F5", |options| {
        ideal.try_groebner_basis_with_cofactors(F5::default(), options).map(drop)
    });
}

#[test]
fn an_operation_without_steps_still_calls_back() {
    let endless: [Case; 3] = [
        ("x\n7\nx^2-x-1", "x^4000000000", |ideal, f, options| ideal.groebner_basis().try_reduce(f, options).map(drop)),
        ("x\n2147483647\n0", "x^200000+x+3", |_, f, options| f.try_factor(options).map(drop)),
        ("x,y\n32003\nx+y+1", "1", |ideal, _, options| ideal.try_pow(30_000, options).map(drop)),
    ];
    std::thread::scope(|scope| {
        for case in endless {
            scope.spawn(move || {
                let (work, token) = (prepared(case), CancelToken::new());
                let options = Options::new().cancel_token(&token).on_progress(move |progress| {
                    if progress == Progress::Working {
                        token.cancel();
                    }
                });
                assert_eq!(work(&options), Err(Error::Cancelled), "{}", case.0);
            });
        }
    });
}

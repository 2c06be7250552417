//! Seeded property tests, and the environment variables that steer them.

use std::io::Write;

use algebra::singular::Singular;
use algebra::testing::Laws;
use proptest::strategy::Strategy;
use proptest::test_runner::{Config, RngSeed, TestRunner};

fn setting<T: std::str::FromStr>(name: &str, default: T) -> T {
    std::env::var(name).map_or(default, |text| text.parse().unwrap_or_else(|_| panic!("{name} must be a whole number")))
}

fn scaled(cases: u32) -> u32 {
    cases.saturating_mul(setting("ALGEBRA_TEST_SCALE", 1).max(1))
}

fn seed() -> u64 {
    setting("ALGEBRA_TEST_SEED", 0)
}

/// The law suites with this many random cases, times `ALGEBRA_TEST_SCALE`, from the seed `ALGEBRA_TEST_SEED`.
pub fn laws(cases: u32) -> Laws {
    Laws::new().cases(scaled(cases)).seed(seed())
}

/// Runs assertions on this many random values, scaled and seeded as [`laws`] are. A failure names a shrunk value.
#[track_caller]
pub fn for_all<S: Strategy>(cases: u32, values: S, assertions: impl Fn(S::Value)) {
    let config = Config {
        cases: scaled(cases),
        rng_seed: RngSeed::Fixed(seed()),
        failure_persistence: None,
        max_shrink_iters: 1000,
        ..Config::default()
    };
    let outcome = TestRunner::new(config).run(&values, |value| {
        assertions(value);
        Ok(())
    });
    if let Err(failure) = outcome {
        panic!("{failure}");
    }
}

/// Singular, if `ALGEBRA_TEST_SINGULAR=1`. Otherwise it says that the test skips its comparison.
pub fn singular() -> Option<Singular> {
    if setting("ALGEBRA_TEST_SINGULAR", 0) != 0 {
        return Some(Singular::new());
    }
    let thread = std::thread::current();
    let note =
        format!("{}: skipped what needs Singular; set ALGEBRA_TEST_SINGULAR=1\n", thread.name().unwrap_or("test"));
    // The harness would hide `eprintln!` in a test that passes.
    std::io::stderr().write_all(note.as_bytes()).expect("standard error is open");
    None
}

//! Runs laws on the smallest values, and then on random ones.

use std::fmt::{self, Debug};
use std::panic::{AssertUnwindSafe, catch_unwind};

use proptest::prelude::{BoxedStrategy, Strategy, TestCaseError};
use proptest::test_runner::{Config, RngSeed, TestError, TestRunner};

use super::sample::{Sample, enumerate};

/// Checks the axioms of a structure or an order. Each suite includes those of the structures beneath it.
///
/// A law speaks of up to three values. It is tried on every triple of the smallest values, and then on seeded random
/// triples, of which a failing one is shrunk. A panic counts as a violation.
///
/// ```
/// use algebra::prelude::*;
/// use algebra::testing::Laws;
///
/// Laws::new().cases(20).integral_domain::<OrdPoly<Z, Lex, 2>>().unwrap();
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Laws {
    cases: u32,
    smallest: u32,
    seed: u64,
}

/// A statement, and the test of it.
pub(super) type Law<'a, T> = (&'static str, &'a dyn Fn(&T, &T, &T) -> bool);

impl Default for Laws {
    fn default() -> Self {
        Self { cases: 100, smallest: 8, seed: 0 }
    }
}

impl Laws {
    /// Checks all triples of the 8 smallest values, and 100 random triples from the seed 0.
    pub fn new() -> Self {
        Self::default()
    }

    /// The number of random triples.
    pub fn cases(self, cases: u32) -> Self {
        Self { cases, ..self }
    }

    /// The number of values, taken by increasing depth up to that same number, whose triples are all checked.
    pub fn smallest(self, smallest: u32) -> Self {
        Self { smallest, ..self }
    }

    /// Seeds the random triples.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    pub(super) fn check<T: Sample>(&self, laws: &[Law<'_, T>]) -> Result<(), Violation> {
        self.check_on(enumerate, T::strategy(), laws)
    }

    /// `up_to_depth` lists the smallest values.
    pub(super) fn check_on<T: Debug, I: Iterator<Item = T>>(
        &self,
        up_to_depth: impl FnOnce(u32) -> I,
        random: BoxedStrategy<T>,
        laws: &[Law<'_, T>],
    ) -> Result<(), Violation> {
        let smallest: Vec<T> = up_to_depth(self.smallest).take(self.smallest as usize).collect();
        for a in &smallest {
            for b in &smallest {
                smallest.iter().try_for_each(|c| try_laws(laws, a, b, c))?;
            }
        }
        self.check_random(random, laws)
    }

    fn check_random<T: Debug>(&self, random: impl Strategy<Value = T>, laws: &[Law<'_, T>]) -> Result<(), Violation> {
        let mut runner = TestRunner::new(Config {
            cases: self.cases,
            rng_seed: RngSeed::Fixed(self.seed),
            failure_persistence: None,
            max_shrink_iters: 10_000,
            ..Config::default()
        });
        let outcome = runner.run(&(&random, &random, &random), |(a, b, c)| {
            try_laws(laws, &a, &b, &c).map_err(|violation| TestCaseError::fail(violation.law))
        });
        outcome.map_err(|error| match error {
            TestError::Fail(reason, (a, b, c)) => Violation::at(reason.message(), [&a, &b, &c]),
            TestError::Abort(reason) => {
                Violation { law: "the strategy yields values".into(), counterexample: reason.to_string() }
            }
        })
    }
}

fn try_laws<T: Debug>(laws: &[Law<'_, T>], a: &T, b: &T, c: &T) -> Result<(), Violation> {
    let broken = laws.iter().find(|(_, holds)| !catch_unwind(AssertUnwindSafe(|| holds(a, b, c))).unwrap_or(false));
    broken.map_or(Ok(()), |(law, _)| Err(Violation::at(law, [a, b, c])))
}

/// A law that does not hold, and the values that show it.
#[derive(Clone, PartialEq, Eq, thiserror::Error)]
#[error("the law `{law}` fails: {counterexample}")]
pub struct Violation {
    law: String,
    counterexample: String,
}

impl Violation {
    fn at(law: &str, [a, b, c]: [&dyn Debug; 3]) -> Self {
        Self { law: law.into(), counterexample: format!("a = {a:?}, b = {b:?}, c = {c:?}") }
    }

    /// The statement that is false, such as `a * b = b * a`.
    pub fn law(&self) -> &str {
        &self.law
    }

    /// The values of `a`, `b` and `c`.
    pub fn counterexample(&self) -> &str {
        &self.counterexample
    }
}

/// The same as `Display`, so that `unwrap` prints a sentence.
impl Debug for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

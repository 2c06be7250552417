//! Solving, against roots that are known by construction, Sturm's theorem and exhaustive search.

mod bases;
mod clusters;
mod comparing;
mod complex;
mod digits;
mod finite;
mod large;
mod numbers;
mod points;
mod real;

use algebra::dynamic::{Ideal, Poly};
use algebra::{Certainty, Options, Real, Solutions};

/// The real solutions of a system file. Proved mode must give the same.
#[track_caller]
fn solve(text: &str) -> Solutions<Poly, Real> {
    let ideal: Ideal = text.parse().unwrap();
    let (default, proved) =
        (ideal.real_solutions().unwrap(), ideal.try_real_solutions(&Options::new().prove(true)).unwrap());
    assert_eq!(lines(&default), lines(&proved));
    assert_eq!(proved.certainty(), Certainty::Proved);
    default
}

fn lines<P, T: std::fmt::Display>(solutions: &Solutions<P, T>) -> Vec<String> {
    solutions.iter().map(ToString::to_string).collect()
}

//! Our side of `benchmarks/answers.py`. It reads a system file, and prints a count by which the answer is checked.

use std::hint::black_box;

use algebra::Error;
use algebra::dynamic::Ideal;

const DIGITS: u32 = 30;

pub fn run(task: &str) -> Result<usize, Error> {
    let ideal: Ideal = std::io::read_to_string(std::io::stdin()).expect("the input is text").parse()?;
    Ok(match task {
        "primes" => ideal.minimal_primes()?.len(),
        "primary" => ideal.primary_decomposition()?.len(),
        "radical" => ideal.radical()?.groebner_basis().dimension().unwrap_or(0),
        "resolution" => ideal.free_resolution()?.betti().totals().iter().sum(),
        "real" => {
            let solutions = ideal.real_solutions()?;
            solutions.iter().flatten().for_each(|value| drop(black_box(value.to_decimal(DIGITS))));
            solutions.len()
        }
        "roots" => {
            let solutions = ideal.complex_solutions()?;
            solutions.iter().flatten().for_each(|value| drop(black_box(value.to_decimal(DIGITS))));
            solutions.len()
        }
        other => panic!("there is no task {other}"),
    })
}

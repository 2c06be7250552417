//! `poly!`, `FromStr` and the operators agree on the expressions that the build script generates.

use std::ops::{Add, Mul, Neg, Sub};

use algebra_downstream::Space;
use cas::prelude::*;

fn number(numerator: &str, denominator: u32) -> Space {
    Space::constant(Q::new(numerator.parse::<Z>().unwrap(), denominator))
}

fn variable(position: usize) -> Space {
    Space::var(position)
}

fn quotient(dividend: Space, divisor: Space) -> Space {
    dividend * divisor.into_unlabelled().inverse().map(Space::from_unlabelled).unwrap()
}

type Case = fn() -> (&'static str, Space, Space);

const CASES: [Case; 250] = include!(concat!(env!("OUT_DIR"), "/expressions.rs"));

#[test]
fn the_macro_the_parser_and_the_operators_agree() {
    for case in CASES {
        let (text, by_macro, by_operators) = case();
        assert_eq!(by_macro, by_operators, "{text}");
        assert_eq!(text.parse(), Ok(by_macro), "{text}");
    }
}

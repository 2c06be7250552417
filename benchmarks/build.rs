//! Writes katsura-6 with its Jacobian as two Rust functions: as `Evaluator` prints it, and term by term.

#[path = "src/katsura.rs"]
mod katsura;

use std::iter::repeat_n;
use std::path::Path;
use std::{env, fs};

use algebra::Evaluator;
use algebra::prelude::*;
use katsura::Katsura;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let polynomials = katsura::with_jacobian();
    let printed = Evaluator::<f64>::new(&polynomials).to_rust("printed")?;
    let lines: String =
        polynomials.iter().enumerate().map(|(i, f)| format!("    values[{i}] = {};\n", sum(f))).collect();
    let signature = format!("x: &[f64; {}], values: &mut [f64; {}]", Katsura::ARITY, polynomials.len());
    let source = format!("{printed}\nfn term_by_term({signature}) {{\n{lines}}}\n");
    fs::write(Path::new(&env::var("OUT_DIR")?).join("katsura.rs"), source)?;
    println!("cargo::rerun-if-changed=src/katsura.rs");
    Ok(())
}

/// A polynomial as one would type it: with products for powers, and without factors of one.
fn sum(f: &Katsura) -> String {
    let term = |(monomial, coefficient): (Monomial, &Q)| {
        let magnitude = coefficient.abs().to_f64().expect("the coefficients are small");
        let powers = monomial.exponents().iter().enumerate();
        let mut factors: Vec<String> = powers.flat_map(|(i, &n)| repeat_n(format!("x[{i}]"), n as usize)).collect();
        if magnitude != 1.0 || factors.is_empty() {
            factors.insert(0, format!("{magnitude:?}"));
        }
        format!(" {} {}", if coefficient.is_negative() { '-' } else { '+' }, factors.join(" * "))
    };
    let text: String = f.terms().map(term).collect();
    if text.is_empty() { "0.0".into() } else { text.trim_start_matches([' ', '+']).into() }
}

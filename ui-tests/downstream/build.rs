//! Writes seeded random expressions three ways, because `poly!` reads its input at compile time.

use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

use fastrand::Rng;

/// How tightly an expression binds.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Level {
    Sum,
    Product,
    Negation,
    Power,
    Atom,
}

struct Expression {
    /// As in `poly!`, with few brackets.
    text: String,
    /// As calls of the ring's operations, which no parser of polynomials has seen.
    calls: String,
    level: Level,
}

impl Expression {
    fn binding(&self, least: Level) -> String {
        if self.level >= least {
            self.text.clone()
        } else {
            format!("({})", self.text)
        }
    }
}

const NUMBERS: [(&str, &str, u32); 9] = [
    ("1", "1", 1),
    ("2", "2", 1),
    ("3", "3", 1),
    ("12", "12", 1),
    ("0.25", "1", 4),
    ("1e-3", "1", 1000),
    ("2.5e1", "25", 1),
    ("18446744073709551616", "18446744073709551616", 1),
    ("0", "0", 1),
];

const EXPONENTS: [(&str, u32); 7] = [("0", 0), ("1", 1), ("2", 2), ("3", 3), ("(3 - 1)", 2), ("2^1^3", 2), ("--2", 2)];

fn number(rng: &mut Rng, nonzero: bool) -> Expression {
    let (text, numerator, denominator) = NUMBERS[rng.usize(..NUMBERS.len() - usize::from(nonzero))];
    Expression { text: text.into(), calls: format!("number({numerator:?}, {denominator})"), level: Level::Atom }
}

fn expression(rng: &mut Rng, depth: u32) -> Expression {
    if depth == 0 {
        let position = rng.usize(..5);
        let Some(name) = ["x", "y", "z"].get(position) else { return number(rng, false) };
        return Expression { text: format!("#{name}"), calls: format!("variable({position})"), level: Level::Atom };
    }
    let left = expression(rng, depth - 1);
    let right_depth = rng.u32(..depth);
    let binary = |symbol, call, level, tighter, right: Expression| {
        let text = format!("{} {symbol} {}", left.binding(level), right.binding(tighter));
        (text, format!("{call}({}, {})", left.calls, right.calls), level)
    };
    let (text, calls, level) = match rng.u32(..8) {
        0 | 1 => binary('+', "Add::add", Level::Sum, Level::Product, expression(rng, right_depth)),
        2 => binary('-', "Sub::sub", Level::Sum, Level::Product, expression(rng, right_depth)),
        3 | 4 => binary('*', "Mul::mul", Level::Product, Level::Negation, expression(rng, right_depth)),
        5 => binary('/', "quotient", Level::Product, Level::Negation, number(rng, true)),
        6 => (format!("-{}", left.binding(Level::Negation)), format!("Neg::neg({})", left.calls), Level::Negation),
        _ => {
            let (exponent, value) = EXPONENTS[rng.usize(..EXPONENTS.len())];
            (format!("{}^{exponent}", left.binding(Level::Atom)), format!("{}.pow({value})", left.calls), Level::Power)
        }
    };
    Expression { text, calls, level }
}

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let mut rng = Rng::with_seed(1);
    let mut cases = String::from("[\n");
    for count in 0..250 {
        let Expression { text, calls, .. } = expression(&mut rng, 1 + count % 5);
        writeln!(cases, "|| ({:?}, poly!({text}), {calls}),", text.replace('#', "")).unwrap();
    }
    fs::write(Path::new(&env::var_os("OUT_DIR").unwrap()).join("expressions.rs"), cases + "]").unwrap();
}

//! The classic families of benchmark systems, from their formulas.

use algebra::dynamic;
use algebra::prelude::*;

/// No member in more variables could be solved.
const MOST: usize = 32;

ring!(R = Q[x[0..MOST]]);

/// The system file of a family's `n`-th member in this characteristic; none for an unknown family, or too large an `n`.
pub fn system_text(family: &str, n: usize, characteristic: u64) -> Option<String> {
    let (variables, system) = match family {
        _ if !(1..MOST).contains(&n) => return None,
        "katsura" => (n + 1, katsura(n as i64)),
        "cyclic" => (n, cyclic(n)),
        "eco" => (n, eco(n)),
        "noon" => (n, noon(n)),
        "reimer" => (n, reimer(n)),
        "chandra" => (n, chandra(n)),
        "quadrics" => (n, quadrics(n)),
        _ => return None,
    };
    let names = Vec::from_iter((0..variables).map(R::variable_name)).join(",");
    let polynomials = Vec::from_iter(system.generators().iter().map(R::to_string)).join(",\n");
    // Not every peer reads names with brackets.
    Some(format!("{names}\n{characteristic}\n{polynomials}\n").replace(['[', ']'], ""))
}

/// The same system, parsed.
pub fn system(family: &str, n: usize, characteristic: u64) -> dynamic::Ideal {
    system_text(family, n, characteristic).expect("the family is known").parse().expect("the system is well formed")
}

/// Has 2^n solutions.
fn katsura(n: i64) -> Ideal<R> {
    ideal!(
        sum(#x[i.abs()] * #x[(m - i).abs()] for i in m - n..=n) = #x[m] for m in 0..n,
        sum(#x[i.abs()] for i in -n..=n) = 1,
    )
}

fn cyclic(n: usize) -> Ideal<R> {
    ideal!(
        sum(prod(#x[(i + j) % n] for j in 0..k) for i in 0..n) = 0 for k in 1..n,
        prod(#x[i] for i in 0..n) = 1,
    )
}

fn eco(n: usize) -> Ideal<R> {
    ideal!(
        (#x[k - 1] + sum(#x[i] * #x[i + k] for i in 0..n - k - 1)) * #x[n - 1] = k for k in 1..n,
        sum(#x[i] for i in 0..n - 1) = -1,
    )
}

fn noon(n: usize) -> Ideal<R> {
    ideal!(10 * #x[i] * sum(#x[j]^2 for j in 0..n if j != i) - 11 * #x[i] + 10 for i in 0..n)
}

fn reimer(n: usize) -> Ideal<R> {
    ideal!(2 * sum((-1)^i * #x[i]^k for i in 0..n) = 1 for k in 2..n + 2)
}

/// Chandrasekhar's H-equation, discretised at n points.
fn chandra(n: usize) -> Ideal<R> {
    ideal!(2 * n * #x[i - 1] - 0.51234 * #x[i - 1] * (1 + sum(i / (i + j) * #x[j - 1] for j in 1..n)) = 2 * n for i in 1..=n)
}

/// Dense, with fixed pseudo-random coefficients below 2^30.
fn quadrics(n: usize) -> Ideal<R> {
    let mut state = n as u64;
    let mut random = || {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        state >> 34
    };
    let v = Vec::from_iter((0..n).map(R::var).chain([R::one()]));
    ideal!(sum(random() * v[i] * v[j] for i in 0..=n for j in i..=n) for _ in 0..n)
}

//! The classic families of benchmark systems, from their formulas.

use algebra::dynamic::Ideal;

/// The system file of a family's `n`-th member in this characteristic; none for an unknown family.
pub fn system_text(family: &str, n: usize, characteristic: u64) -> Option<String> {
    let (variables, polynomials) = match family {
        "katsura" => (n + 1, katsura(n)),
        "cyclic" => (n, cyclic(n)),
        "eco" => (n, eco(n)),
        "noon" => (n, noon(n)),
        "reimer" => (n, reimer(n)),
        "chandra" => (n, chandra(n)),
        "quadrics" => (n, quadrics(n)),
        _ => return None,
    };
    let names = join(0..variables, ",", |i| format!("x{i}"));
    Some(format!("{names}\n{characteristic}\n{}\n", polynomials.join(",\n")))
}

/// The same system, parsed.
pub fn system(family: &str, n: usize, characteristic: u64) -> Ideal {
    system_text(family, n, characteristic).expect("the family is known").parse().expect("the system is well formed")
}

fn join<T>(items: impl Iterator<Item = T>, separator: &str, write: impl FnMut(T) -> String) -> String {
    items.map(write).collect::<Vec<_>>().join(separator)
}

/// Has 2^n solutions.
fn katsura(n: usize) -> Vec<String> {
    let n = n as i64;
    let product = |m: i64| join((m - n)..=n, "+", |i| format!("x{}*x{}", i.abs(), (m - i).abs()));
    let linear = join(-n..=n, "+", |i| format!("x{}", i.abs())) + "-1";
    (0..n).map(|m| format!("{}-x{m}", product(m))).chain([linear]).collect()
}

fn cyclic(n: usize) -> Vec<String> {
    let run = |start: usize, len: usize| join(start..start + len, "*", |i| format!("x{}", i % n));
    (1..n).map(|len| join(0..n, "+", |start| run(start, len))).chain([run(0, n) + "-1"]).collect()
}

fn eco(n: usize) -> Vec<String> {
    let products = |k: usize| join(0..n - k - 1, "", |i| format!("+x{i}*x{}", i + k));
    let linear = join(0..n - 1, "+", |i| format!("x{i}")) + "+1";
    (1..n).map(|k| format!("(x{}{})*x{}-{k}", k - 1, products(k), n - 1)).chain([linear]).collect()
}

fn noon(n: usize) -> Vec<String> {
    let squares = |i: usize| join((0..n).filter(|&j| j != i), "+", |j| format!("x{j}^2"));
    (0..n).map(|i| format!("10*x{i}*({})-11*x{i}+10", squares(i))).collect()
}

fn reimer(n: usize) -> Vec<String> {
    (2..n + 2).map(|power| join(0..n, "", |i| format!("{}2*x{i}^{power}", ["+", "-"][i % 2])) + "-1").collect()
}

/// Chandrasekhar's H-equation, discretised at n points.
fn chandra(n: usize) -> Vec<String> {
    let sum = |i: usize| join(1..n, "", |j| format!("+{i}/{}*x{}", i + j, j - 1));
    (1..=n).map(|i| format!("{0}*x{1}-0.51234*x{1}*(1{2})-{0}", 2 * n, i - 1, sum(i))).collect()
}

/// Dense, with fixed pseudo-random coefficients below 2^30.
fn quadrics(n: usize) -> Vec<String> {
    let mut state = n as u64;
    let mut term = |(i, j): (usize, usize)| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        format!("{}{}", state >> 34, join([i, j].into_iter().filter(|&v| v < n), "", |v| format!("*x{v}")))
    };
    (0..n).map(|_| join((0..=n).flat_map(|i| (i..=n).map(move |j| (i, j))), "+", &mut term)).collect()
}

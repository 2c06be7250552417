//! Bases over each kind of field, beside our own over a 31-bit prime or beside Singular.

use std::process::Command;
use std::time::Instant;

use algebra::dynamic::{Any, Ideal};

const BN254: &str = "21888242871839275222246405745257275088548364400416034343698204186575808495617";

/// Singular is stopped after this many seconds.
const PATIENCE: u32 = 30;

struct Noise(u64);

impl Noise {
    fn below(&mut self, bound: u64) -> u64 {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) % bound
    }

    fn digit(&mut self) -> u64 {
        self.below(9) + 1
    }
}

fn names(count: usize) -> Vec<String> {
    (0..count).map(|place| format!("x{place}")).collect()
}

/// A polynomial with every monomial of degree at most two.
fn quadric(names: &[String], mut coefficient: impl FnMut() -> String) -> String {
    let forms = [names, &["1".into()]].concat();
    let pairs = forms.iter().enumerate().flat_map(|(place, a)| forms[place..].iter().map(move |b| (a, b)));
    Vec::from_iter(pairs.map(|(a, b)| format!("({})*{a}*{b}", coefficient()))).join("+")
}

fn quadrics(arity: usize, coefficient: impl Fn(&mut Noise) -> String) -> String {
    let mut noise = Noise(1);
    Vec::from_iter((0..arity).map(|_| quadric(&names(arity), || coefficient(&mut noise)))).join(",")
}

/// The best of five runs.
fn ours(field: &str, arity: usize, equations: &str) -> f64 {
    let ideal: Ideal<Any> =
        format!("{}\n{field}\n{equations}", names(arity).join(",")).parse().expect("the system is well formed");
    let seconds = |_| {
        let start = Instant::now();
        let _basis = ideal.groebner_basis();
        start.elapsed().as_secs_f64()
    };
    (0..5).map(seconds).fold(f64::INFINITY, f64::min)
}

/// The time of its whole process; none if it does not finish.
fn singular(coefficients: &str, minimal: &str, arity: usize, equations: &str, method: &str) -> Option<f64> {
    let ring = format!("ring r={coefficients},({}),dp;{minimal}", names(arity).join(","));
    let script = format!(
        "LIB \"nfmodstd.lib\";int cores=setcores(1);{ring}option(redSB);ideal i={equations};ideal g={method}(i);quit;"
    );
    let start = Instant::now();
    let run = Command::new("timeout").args([&PATIENCE.to_string(), "Singular", "-q", "-c", &script]).output();
    let run = run.expect("`timeout` runs");
    assert!(
        run.status.code() == Some(124) || run.status.success() && run.stdout.is_empty(),
        "Singular failed: {run:?}"
    );
    run.status.success().then(|| start.elapsed().as_secs_f64())
}

fn row(field: &str, system: &str, seconds: f64, peer: &str, theirs: Option<f64>) {
    let (theirs, ratio) = match theirs {
        Some(theirs) => (format!("{theirs:.3}"), format!("{:.2}", seconds / theirs)),
        None => (format!("over {PATIENCE}"), format!("under {:.2}", seconds / f64::from(PATIENCE))),
    };
    println!("| {field} | {system} | {seconds:.3} | {peer} | {theirs} | {ratio} |");
}

/// Prints a table in Markdown.
pub fn compare() {
    println!("| Field | System | Seconds | Beside | Seconds | Ratio |\n|---|---|--:|---|--:|--:|");
    let residues = quadrics(10, |noise| format!("{}^9", noise.below(1 << 31)));
    let own = Some(ours("2147483647", 10, &residues));
    for (name, field) in [
        ("Goldilocks", "Fp<2^64 - 2^32 + 1>"),
        ("2^127 − 1", "Fp<2^127 - 1>"),
        ("BN254", BN254),
        ("2^521 − 1", "Fp<2^521 - 1>"),
    ] {
        row(name, "10 quadrics", ours(field, 10, &residues), "2^31 − 1", own);
    }
    let powers = quadrics(10, |noise| format!("(a + {})^{}", noise.digit(), noise.below(255)));
    for (name, field) in
        [("GF(2^8)", "Gf<2, 8>"), ("GF(2^16)", "Gf<2, 16>"), ("GF(p^2), p = 2^31 − 1", "Gf<2147483647, 2>")]
    {
        row(name, "10 quadrics", ours(field, 10, &powers), "2^31 − 1", own);
    }
    let cubic = quadrics(6, |noise| format!("{}+{}*a", noise.digit(), noise.digit()));
    let seconds = ours("Q[a]/(a^3 - a - 1)", 6, &cubic);
    row(
        "A cubic number field",
        "6 quadrics",
        seconds,
        "`nfmodStd`",
        singular("(0,a)", "minpoly=a^3-a-1;", 6, &cubic, "nfmodStd"),
    );
    let parameters = ["s", "t", "u", "v"].map(String::from);
    let three = quadrics(3, |noise| {
        parameters[..3].get(noise.below(10) as usize).cloned().unwrap_or(noise.digit().to_string())
    });
    row(
        "Q(s, t, u)",
        "3 quadrics",
        ours("Q(s, t, u)", 3, &three),
        "`slimgb`",
        singular("(0,s,t,u)", "", 3, &three, "slimgb"),
    );
    let mut noise = Noise(1);
    let mut entry = |x| format!("({})*{x}", quadric(&parameters, || noise.digit().to_string()));
    let linear = [(); 4].map(|()| ["x0", "x1", "x2", "x3", "1"].map(&mut entry).join("+")).join(",");
    let seconds = ours("Q(s, t, u, v)", 4, &linear);
    row(
        "Q(s, t, u, v)",
        "4 × 4 linear, with quadratic entries",
        seconds,
        "`slimgb`",
        singular("(0,s,t,u,v)", "", 4, &linear, "slimgb"),
    );
}

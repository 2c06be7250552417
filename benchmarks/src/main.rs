//! What `benchmarks/run.py` needs from inside a process. Each timing is a line: two names and the seconds.

mod answers;
mod arithmetic;
mod evaluator;
mod fields;
mod jobs;
mod katsura;

use std::hint::black_box;
use std::process::ExitCode;
use std::time::{Duration, Instant};

use algebra::prelude::*;
use algebra_tests::families::system_text;

const P31: u64 = 1_073_741_827;

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["answer", task] => println!("{}", answers::run(task).expect("the task applies to the system")),
        ["arithmetic", operation, coefficients] => arithmetic::run(operation, coefficients),
        ["evaluator"] => evaluator::compare(),
        ["fields"] => fields::compare(),
        ["job", name] if let Some(text) = jobs::system_text(name) => println!("{text}"),
        ["paper"] => paper(),
        ["products"] => products(),
        ["typed"] => typed(),
        ["system", family, n, characteristic]
            if let (Ok(n), Ok(characteristic)) = (n.parse(), characteristic.parse())
                && let Some(text) = system_text(family, n, characteristic) =>
        {
            // The peers read only expanded polynomials, without spaces.
            let expanded: algebra::dynamic::Ideal = text.parse().expect("the characteristic is 0 or a prime");
            println!("{}", expanded.to_string().replace(' ', ""));
        }
        _ => {
            eprintln!(
                "usage: algebra-benchmarks answer TASK | arithmetic OPERATION COEFFICIENTS | evaluator | fields | \
                 job NAME | paper | products | typed | system FAMILY N CHARACTERISTIC"
            );
            return ExitCode::from(2);
        }
    }
    ExitCode::SUCCESS
}

/// Prints the mean time of a call, in the best of five spells of at least 30 ms.
fn report<T>(case: &str, method: &str, mut work: impl FnMut() -> T) {
    let spell = |_| {
        let (start, mut calls) = (Instant::now(), 0);
        while start.elapsed() < Duration::from_millis(30) {
            black_box(work());
            calls += 1;
        }
        start.elapsed() / calls
    };
    println!("{case}\t{method}\t{}", (0..5).map(spell).min().unwrap_or_default().as_secs_f64());
}

/// The five cases of Ishii's table. The default's time includes writing the ideal.
fn paper() {
    ring!(Five = Q[t, u, x, y, z]);
    ring!(Cyclic = Q[x, y, z, w]);
    ring!(Four = Q[t, x, y, z]);
    ring!(FiveLex = Q[t, u, x, y, z], Lex);
    ring!(CyclicLex = Q[x, y, z, w], Lex);
    macro_rules! first {
        ($ring:ty) => {
            ideal!($ring:
                35*#y^4 - 30*#x*#y^2 - 210*#y^2*#z + 3*#x^2 + 30*#x*#z - 105*#z^2 + 140*#y*#t - 21*#u,
                5*#x*#y^3 - 140*#y^3*#z - 3*#x^2*#y + 45*#x*#y*#z - 420*#y*#z^2 + 210*#y^2*#t - 25*#x*#t + 70*#z*#t
                    + 126*#y*#u)
        };
    }
    macro_rules! second {
        ($ring:ty) => {
            ideal!($ring:
                #w + #x + #y + #z, #w*#x + #x*#y + #y*#z + #z*#w, #w*#x*#y + #x*#y*#z + #y*#z*#w + #z*#w*#x,
                #w*#x*#y*#z - 1)
        };
    }
    every_algorithm("I1 lex", || first!(FiveLex));
    every_algorithm("I1 grevlex", || first!(Five));
    every_algorithm("I2 lex", || second!(CyclicLex));
    every_algorithm("I2 grevlex", || second!(Cyclic));
    every_algorithm("I3 grevlex", || ideal!(Four: #x^31 - #x^6 - #x - #y, #x^8 - #z, #x^10 - #t));
}

fn every_algorithm<P: Polynomial<Coeff = Q>>(case: &str, write: impl Fn() -> Ideal<P>) {
    let ideal = write();
    report(case, "default", || write().groebner_basis());
    report(case, "Buchberger", || ideal.groebner_basis_with(Buchberger::default()));
    report(case, "DegreeByDegree", || ideal.groebner_basis_with(DegreeByDegree::default()));
    report(case, "HilbertDriven", || ideal.groebner_basis_with(HilbertDriven::default()));
    report(case, "F4", || ideal.groebner_basis_with(F4::default()));
    report(case, "F5", || ideal.groebner_basis_with(F5::default()));
}

fn products() {
    fn over<C: CommutativeRing>(name: &str) {
        ring!(Four<K> = K[x, y, z, t]);
        ring!(Five<K> = K[x, y, z, t, u]);
        let (f, g) = (poly!(Four<C>: (1 + #x + #y + #z + #t)^20), poly!(Four<C>: (1 + #x + #y + #z + #t)^20 + 1));
        report("Fateman", name, || &f * &g);
        let f = poly!(Five<C>: (1 + #x + #y + 2*#z^2 + 3*#t^3 + 5*#u^5)^12);
        let g = poly!(Five<C>: (1 + #u + #t + 2*#z^2 + 3*#y^3 + 5*#x^5)^12);
        report("Pearce", name, || &f * &g);
    }
    over::<Z>("Z");
    over::<Fp<P31>>("Fp");
}

/// Katsura-10 in a typed ring, afresh and along a trace.
fn typed() {
    ring!(K = Fp<P31>[x0..=x10]);
    let x = K::vars();
    let u = |i: i32| x.get(i.unsigned_abs() as usize).cloned().unwrap_or_default();
    let mut system: Ideal<K> = (0..10).map(|m| (-10..=10).map(|i| u(i) * u(m - i)).sum::<K>() - u(m)).collect();
    system.extend(ideal!({ (-10..=10).map(u).sum::<K>() } - 1).into_generators());
    report("katsura-10", "groebner_basis", || system.groebner_basis());
    let trace = system.learn_trace();
    report("katsura-10", "apply", || trace.apply(&system));
}

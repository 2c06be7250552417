//! The Rust that an `Evaluator` prints: it compiles without a warning, shares its work, and gives the same bits.

use std::path::Path;
use std::process::Command;

use algebra::Evaluator;
use algebra::bounds::FloatingPoint;
use algebra::num_complex::Complex64;
use algebra::prelude::*;
use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::TestRunner;

use crate::evaluator::{R, related_polynomials};

/// A program that prints the values of some functions, and what it should print.
#[derive(Default)]
struct Trial {
    functions: String,
    calls: String,
    expected: Vec<String>,
}

impl Trial {
    /// `spell` writes a number as the printed function has it.
    fn add<T: FloatingPoint>(&mut self, polynomials: &[R], point: [T; 3], spell: impl Fn(&T) -> String) {
        let (name, mut fast) = (format!("case_{}", self.expected.len()), Evaluator::<T>::new(polynomials));
        let list = |numbers: &[T]| format!("[{}]", Vec::from_iter(numbers.iter().map(&spell)).join(", "));
        let mut values = vec![point[0]; polynomials.len()];
        self.functions += &fast.to_rust(&name).unwrap();
        self.calls += &format!("let mut v = {}; {name}(&{}, &mut v); ", list(&values), list(&point));
        self.calls += "println!(\"{v:?}\");\n";
        fast.eval(&point, &mut values);
        self.expected.push(list(&values));
    }
}

#[track_caller]
fn output_of(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn it_compiles_without_warnings_and_gives_the_same_bits() {
    let mut cases: Vec<Vec<R>> = vec![
        vec![],
        vec![poly!(0)],
        vec![poly!(-22 / 7), poly!(1), poly!(0), poly!(1)],
        vec![poly!(#y), poly!(-#y), poly!(#y), poly!(-#y - 1), poly!(1 - #y), poly!(-#y^2)],
        vec![poly!(10^30 * #x - #z / 10^40), poly!((#x + #y / 3 - #z)^6)],
    ];
    let mut runner = TestRunner::deterministic();
    cases.extend((0..12).map(|_| related_polynomials().new_tree(&mut runner).unwrap().current()));
    let mut trial = Trial::default();
    for polynomials in &cases {
        trial.add(polynomials, [0.1f32, -1.7, 2.3], |x| format!("{x:?}"));
        trial.add(polynomials, [0.1f64, -1.7, 2.3], |x| format!("{x:?}"));
        trial.add(polynomials, [0.0, -0.0, 1.0f64], |x| format!("{x:?}"));
        trial.add(polynomials, [0.1, -1.7, 2.3].map(|x| Complex64::new(x, 0.9 - x)), |z| format!("{:?}", [z.re, z.im]));
    }

    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("printed-{}", std::process::id()));
    let (source, program) =
        (folder.join("trial.rs"), folder.join("trial").with_extension(std::env::consts::EXE_EXTENSION));
    std::fs::create_dir_all(&folder).unwrap();
    std::fs::write(&source, format!("//! A trial.\n{}fn main() {{\n{}}}\n", trial.functions, trial.calls)).unwrap();
    let mut rustc = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()));
    output_of(rustc.args(["--edition=2024", "-Dwarnings", "-Dmissing-docs", "-o"]).args([&program, &source]));
    assert_eq!(Vec::from_iter(output_of(&mut Command::new(program)).lines()), trial.expected);
    std::fs::remove_dir_all(folder).unwrap();
}

/// The numbers of products and of sums.
fn cost(polynomials: &[R]) -> (usize, usize) {
    let source = Evaluator::<f64>::new(polynomials).to_rust("f").unwrap();
    (source.matches(" * ").count(), source.matches(" + ").count() + source.matches(" - ").count())
}

#[test]
fn powers_monomials_and_sums_are_made_once() {
    assert_eq!(cost(&[poly!(#x^1024), poly!(#x^16)]), (10, 0));
    assert_eq!(cost(&[poly!(#x^2 * #y), poly!(#x^2 * #y * #z)]), (3, 0));
    assert_eq!(cost(&[poly!(5 * #x - 5 * #y + 5 * #z), poly!(7 * #y - 7 * #x - 7 * #z)]), (2, 2));
    let f: R = poly!((#x + 2 * #y + 3 * #z + 5)^5);
    let (products, sums) = cost(std::slice::from_ref(&f));
    assert_eq!(cost(&[f.clone(), f]), (products, sums));
    assert_eq!(cost(&[poly!(#x + #y + #z + 1), poly!(#x + #y + #z + 2), poly!(#y + #z)]), (0, 4));
}

#[test]
fn a_bad_name_is_an_error() {
    let fast = Evaluator::<f64>::new(&[R::one()]);
    for name in ["", "_", "2x", "fn", "gen", "self", "main", "Upper", "a b", "a-b", "a__b", "é", "f() {} fn g"] {
        assert!(fast.to_rust(name).unwrap_err().to_string().contains("cannot name the function"), "{name}");
    }
    assert!(["f", "_f", "katsura_6", "union"].iter().all(|name| fast.to_rust(name).is_ok()));
}

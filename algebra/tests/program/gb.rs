//! `algebra gb`.

use algebra::Kernel;
use algebra::dynamic::Ideal;

use crate::{Outcome, algebra, finish, start};

const CYCLIC_5: &str = "a,b,c,d,e\n0\na+b+c+d+e, a*b+b*c+c*d+d*e+e*a, a*b*c+b*c*d+c*d*e+d*e*a+e*a*b,
a*b*c*d+b*c*d*e+c*d*e*a+d*e*a*b+e*a*b*c, a*b*c*d*e-1";

fn gb(input: &str, arguments: &[&str], kernel: &str) -> Outcome {
    finish(start(algebra(&["gb", "-"]).args(arguments).env("ALGEBRA_KERNEL", kernel), input))
}

#[test]
fn prints_a_system_file() {
    let circle = "x,y\n0\nx^2 + y^2 - 1, 2*x - y";
    assert_eq!(gb(circle, &["--order", "lex"], ""), (0, "x,y\n0\ny^2 - 4/5,\nx - 1/2*y\n".into(), String::new()));
    assert_eq!(gb("x\n7\n0", &[], "").1, "x\n7\n0\n");
}

#[test]
fn the_printed_basis_is_monic_sorted_and_its_own_basis() {
    let printed = gb(CYCLIC_5, &["--order", "lex"], "").1;
    assert_eq!(gb(&printed, &["--order", "lex"], "").1, printed);
    let lex = printed.parse::<Ideal>().unwrap().with_order("lex".parse().unwrap()).unwrap();
    let leads: Vec<_> = lex.generators().iter().map(|f| f.terms().next().unwrap()).collect();
    assert_eq!(leads.len(), 11);
    assert!(leads.iter().all(|lead| lead.1 == 1.into()));
    assert!(leads.is_sorted_by(|a, b| a.0.exponents() < b.0.exponents()));
}

#[test]
fn the_summary_counts_the_printed_basis() {
    let basis: Ideal = gb(CYCLIC_5, &[], "").1.parse().unwrap();
    let terms: usize = basis.generators().iter().map(|f| f.term_count()).sum();
    assert_eq!(basis.generators().len(), 20);
    assert_eq!(
        gb(CYCLIC_5, &["--summary", "--prove"], "").1,
        format!("elements: 20\nterms: {terms}\ncertainty: proved\n")
    );
}

#[test]
fn kernels_threads_and_seeds_print_the_same() {
    let expected = gb(CYCLIC_5, &["--threads", "1"], "portable");
    for (name, kernel) in [("avx512", Kernel::Avx512), ("avx2", Kernel::Avx2), ("portable", Kernel::Portable)] {
        let outcome = gb(CYCLIC_5, &["--threads", "2", "--seed", "5"], name);
        if kernel.is_available() { assert_eq!(outcome, expected) } else { assert_eq!(outcome.0, 2) }
    }
}

#[test]
fn every_algorithm_prints_the_same_and_counts_its_own_work() {
    let expected = gb(CYCLIC_5, &[], "").1;
    for (algorithm, has_matrices) in
        [("auto", true), ("buchberger", false), ("degree", false), ("hilbert", false), ("f4", true), ("f5", false)]
    {
        let (code, basis, counts) = gb(CYCLIC_5, &["--algorithm", algorithm, "--statistics"], "");
        assert_eq!((code, &basis), (0, &expected), "{algorithm}");
        assert_eq!(!counts.contains("matrices: 0\n"), has_matrices, "{algorithm}: {counts}");
    }
}

#[test]
fn refusals_name_the_cause_and_print_no_result() {
    for (input, arguments, kernel, code, cause) in [
        ("x,y\n0\nx + z", &[][..], "", 2, "standard input: line 3, column 5: `z` is not a declared variable"),
        (CYCLIC_5, &["--order", "elim:5"], "", 2, "a variable in each block"),
        (CYCLIC_5, &["--order", "revlex"], "", 2, "is not an order"),
        (CYCLIC_5, &["--threads", "0"], "", 2, "--threads"),
        (CYCLIC_5, &[], "sse", 2, "ALGEBRA_KERNEL"),
        (CYCLIC_5, &["--timeout", "0"], "", 1, "the time ran out"),
    ] {
        let (found, out, error) = gb(input, arguments, kernel);
        assert_eq!((found, out.as_str()), (code, ""), "{error}");
        assert!(error.contains(cause), "{error}");
    }
}

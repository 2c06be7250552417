//! `algebra solve`.

use crate::run;

#[test]
fn prints_a_count_and_then_a_solution_a_line() {
    for (system, digits, expected) in [
        ("x,y\n0\nx^2 - 2, 2*y + 1", "6", "real solutions: 2\nx = -1.41421, y = -0.5\nx = 1.41421, y = -0.5\n"),
        ("x,y\n0\nx^2, 3*y - 1", "20", "real solutions: 1\nx = 0, y = 0.33333333333333333333\n"),
        ("x\n0\nx^2 + 1", "6", "real solutions: 0\n"),
        ("x,y\n7\nx^2 - 2, x*y - 1", "6", "solutions: 2\nx = 3, y = 5\nx = 4, y = 2\n"),
        ("x\n7\nx^2 + 1", "6", "solutions: 0\n"),
    ] {
        for extra in ["--prove", "--threads=2"] {
            assert_eq!(run(&["solve", "-", "--digits", digits, extra], system), (0, expected.into(), String::new()));
        }
    }
}

#[test]
fn refusals_print_no_solutions() {
    for (system, argument, code, cause) in [
        ("x,y,z\n0\nx*y - 1", "--seed=1", 1, "infinitely many solutions: they form a set of dimension 2"),
        ("x,y\n5\nx*y", "--seed=1", 1, "dimension 1"),
        ("x\n5\nx^2 - 2", "--complex", 2, "--complex needs a system over Q"),
        ("x\n0\nx^2 - 2", "--digits=0", 2, "--digits"),
        ("x\n0\nx^200 - 2", "--memory-limit=1K", 1, "memory"),
    ] {
        let (found, out, error) = run(&["solve", "-", argument], system);
        assert!(found == code && out.is_empty() && error.contains(cause), "{found}: {out}{error}");
    }
}

#[test]
fn the_field_equations_are_advised_only_over_a_finite_field() {
    let error = |characteristic: &str| run(&["solve", "-"], format!("x,y\n{characteristic}\nx*y")).2;
    let cause = "algebra: the system has infinitely many solutions: they form a set of dimension 1 in an algebraic closure, \
                 and this needs dimension 0; `algebra decompose` prints its components";
    assert_eq!(error("0"), format!("{cause}\n"));
    assert_eq!(error("5"), format!("{cause} (to stay in the prime field, add x^5 - x for each variable x)\n"));
    // No exponent can be this large.
    assert_eq!(error("4294967311"), format!("{cause}\n"));
}

#[test]
fn every_finite_field_has_its_points_listed() {
    for (system, expected) in [
        ("x,y\nGf<2, 2>\nx^2 + x + 1, x*y = 1", "solutions: 2\nx = a, y = a + 1\nx = a + 1, y = a\n"),
        ("x\nFp<2^255 - 19>\nx^2 = 9", "solutions: 2\nx = 3\nx = -3\n"),
        ("x\n7\nx^2 = 1", "solutions: 2\nx = 1\nx = -1\n"),
    ] {
        assert_eq!(run(&["solve", "-", "--signed"], system), (0, expected.into(), String::new()));
    }
    assert!(
        run(&["solve", "-"], "x,y\nGF(4)\nx*y")
            .2
            .ends_with("(to stay in the field, add x^4 - x for each variable x)\n")
    );
}

#[test]
fn other_fields_give_the_one_solution_or_a_triangular_basis() {
    let heading = "# 2 solutions with multiplicity, in an algebraic closure. Their triangular (lex) basis:";
    for (system, expected) in [
        // These are 1/(2k^2 + 1) and k/(2k^2 + 1).
        ("t,u\nQ(k)\nt + 2k*u = 1, k*t = u", "solutions: 1\nt = 1/(2*k^2 + 1), u = k/(2*k^2 + 1)"),
        ("x,y\nQ(s, t)\n(x - y - s)^2, (y - t)^3", "solutions: 1\nx = s + t, y = t"),
        ("x\nFp<3>(t)\nx^3 = t^3", "solutions: 1\nx = t"),
        ("x\nQ[a]/(a^2 - 2)\n(a + 1)*x = 1", "solutions: 1\nx = a - 1"),
        ("x\nQ(t)\nx = t, x = 1", "solutions: 0"),
        ("x,y\nQ(t)\nx*y = 1, x = t*y", &format!("{heading}\nx,y\nQ(t)\ny^2 - 1/t,\nx - t*y")),
        ("x\nFp<2>(t)\nx^2 = t", &format!("{heading}\nx\nFp<2>(t)\nx^2 + t")),
    ] {
        assert_eq!(run(&["solve", "-"], system), (0, format!("{expected}\n"), String::new()));
    }
    let (code, out, error) = run(&["solve", "-"], "x,y\nQ(t)\nx*y = t");
    assert!(code == 1 && out.is_empty() && error.contains("dimension 1"), "{error}");
}

#[test]
fn complex_solutions_go_by_their_real_parts() {
    let expected = "complex solutions: 3\nx = -0.5 - 0.866*i\nx = -0.5 + 0.866*i\nx = 1\n";
    assert_eq!(run(&["solve", "-", "--complex", "--digits=3"], "x\n0\nx^3 = 1"), (0, expected.into(), String::new()));
}

#[test]
fn solutions_that_print_alike_get_a_warning() {
    let close = "t\n0\n(t - 3)^2 - 2/10^40";
    let (code, out, error) = run(&["solve", "-"], close);
    assert!(code == 0 && out.starts_with("real solutions: 2\n") && error.contains("--digits"), "{error}");
    assert_eq!(run(&["solve", "-", "--digits=25"], close).2, "");
}

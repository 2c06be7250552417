//! `algebra info`.

use crate::{Outcome, run};

fn info(input: &str, arguments: &[&str]) -> Outcome {
    run(&[&["info", "-"], arguments].concat(), input)
}

#[test]
fn prints_a_fact_a_line() {
    let facts =
        "dimension: 2\ndegree: 3\nhilbert series: (1 - t^3) / (1 - t)^3\nhilbert polynomial: 3*n\ncertainty: proved\n";
    assert_eq!(info("x,y,z\n0\nx^3 + y^3 + z^3", &["--prove"]), (0, facts.into(), String::new()));
}

#[test]
fn knows_finite_empty_and_whole_sets_of_solutions() {
    let cyclic = "a,b,c,d,e\n32003\na+b+c+d+e, a*b+b*c+c*d+d*e+e*a, a*b*c+b*c*d+c*d*e+d*e*a+e*a*b,
        a*b*c*d+b*c*d*e+c*d*e*a+d*e*a*b+e*a*b*c, a*b*c*d*e-1";
    for (system, start) in [
        (cyclic, "dimension: 0\ndegree: 70\n"),
        ("x,y\n2\nx, x + 1", "dimension: -1\ndegree: 0\nhilbert series: 0\nhilbert polynomial: 0\n"),
        ("x,y\n0\n0", "dimension: 2\ndegree: 1\nhilbert series: (1) / (1 - t)^2\nhilbert polynomial: n + 1\n"),
    ] {
        let (code, out, error) = info(system, &["--threads", "1", "--seed", "3"]);
        assert!(code == 0 && out.starts_with(start), "{out}{error}");
    }
}

#[test]
fn refusals_print_no_facts() {
    for (input, arguments, code, cause) in [
        ("x\n0\nx + y", &[][..], 2, "`y` is not a declared variable"),
        ("x,y\n0\nx^2 - y, x*y - 1", &["--timeout", "0"], 1, "the time ran out"),
    ] {
        let (found, out, error) = info(input, arguments);
        assert!(found == code && out.is_empty() && error.contains(cause), "{found}: {out}{error}");
    }
}

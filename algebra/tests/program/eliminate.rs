//! `algebra eliminate`.

use crate::run;

#[test]
fn it_prints_a_system_in_the_other_variables() {
    for (system, variables, expected) in [
        ("x,t,y\n0\nx = t^2, y = t^3", "t", "x,y\n0\nx^3 - y^2\n"),
        ("a[1,1],x,a[1,2]\n7\nx = a[1,1] + a[1,2], a[1,1] = 1, a[1,2] = 2", "a[1,1], a[1 ,  2]", "x\n7\nx + 4\n"),
        ("x,y\nQ(k)\nx = k*y, y^2 = 1", "y", "x\nQ(k)\nx^2 - k^2\n"),
        ("x,y\n0\nx = y", "x", "y\n0\n0\n"),
        ("x,y\n0\nx, x - 1", "x", "y\n0\n1\n"),
    ] {
        assert_eq!(run(&["eliminate", "-", "--variables", variables], system), (0, expected.into(), String::new()));
    }
}

#[test]
fn a_vast_coefficient_of_a_toric_ideal_stops_at_the_memory_limit() {
    let arguments = ["eliminate", "-", "--variables", "t", "--memory-limit", "2M"];
    let (code, _, error) = run(&arguments, "t,x,y\n0\nx - 2*t, y - t^4000000000");
    assert!(code != 0 && error.contains("memory"), "{error}");
}

#[test]
fn a_bad_list_of_variables_is_refused_with_its_cause() {
    for (variables, cause) in [("w", "`w`"), ("x,y", "at least one variable")] {
        let (code, out, error) = run(&["eliminate", "-", "--variables", variables], "x,y\n0\nx = y");
        assert!(code == 2 && out.is_empty() && error.contains(cause), "{error}");
    }
}

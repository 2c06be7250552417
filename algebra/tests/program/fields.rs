//! Fields other than Q and the word-size primes.

use crate::run;

#[test]
fn each_subcommand_takes_every_field() {
    for (arguments, system, expected) in [
        (&["gb", "-"][..], "x,y\nQ(s, t)  # parameters\ns*x = 1, y = t*x", "x,y\nQ(s, t)\ny - t/s,\nx - 1/s\n"),
        (&["gb", "-"], "x\n18446744073709551629\nx = 1", "x\n18446744073709551629\nx + 18446744073709551628\n"),
        (&["gb", "-", "--signed"], "x,y\nFp<2^255 - 19>\nx = 1, y = 2", "x,y\nFp<2^255 - 19>\ny - 2,\nx - 1\n"),
        (&["gb", "-", "--algorithm=f5"], "x\nGf<2, 2>\na*x = 1", "x\nGf<2, 2>\nx + (a + 1)\n"),
        (&["factor", "-"], "x\nQ[i]/(i^2 + 1)\n2x^2 + 2", "2*(x - i)*(x + i)\n"),
        (&["factor", "-", "--signed"], "x\nFp<7>(t)\nt - t*x", "-t*(x - 1)\n"),
    ] {
        assert_eq!(run(arguments, system), (0, expected.into(), String::new()));
    }
    assert!(run(&["info", "-"], "x,y\nQ(t)\nx^2 - t, y^3 - x").1.starts_with("dimension: 0\ndegree: 6\n"));
}

#[test]
fn what_defines_no_field_is_bad_input() {
    for (field, cause) in [("18446744073709551617", "is not prime"), ("Q[a]/(a^2 - 4)", "the factor `a - 2`")] {
        let (code, out, error) = run(&["gb", "-"], format!("x\n{field}\nx"));
        assert!(code == 2 && out.is_empty() && error.contains("line 2") && error.contains(cause), "{error}");
    }
}

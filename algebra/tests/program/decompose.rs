//! `algebra decompose`.

use crate::run;

#[test]
fn each_component_is_a_system_file_under_a_comment() {
    let (line, point) = ("# component 1: dimension 1, degree 1\nx,y\n0\nx\n", "# component 2: dimension 0, degree 2\n");
    assert_eq!(run(&["decompose", "-"], "x,y\n0\nx^2, x*y"), (0, line.into(), String::new()));
    assert_eq!(run(&["decompose", "-", "--primary"], "x,y\n0\nx^2, x*y").1, format!("{line}{point}x,y\n0\ny,\nx^2\n"));
    assert_eq!(run(&["gb", "-"], line).1, "x,y\n0\nx\n");
    assert_eq!(run(&["decompose", "-"], "x\n5\nx, x + 1").1, "# no components: the system has no solution\n");
}

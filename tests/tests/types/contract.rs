//! Indices, sums, equations, maps and matrices in one program.

use algebra::prelude::*;
use algebra::{Evaluator, eval, hom, matrix, subst};

#[test]
fn a_system_is_written_as_it_is_printed() {
    // Families of variables: x[0] > ... > x[3] > a[1,1] > a[1,2] > ... > a[2,3] > t.
    ring!(R = Q[x[0..4], a[1..=2, 1..=3], t]);
    ring!(Cyclic<const N: usize> = Fp<32003>[x[0..N]]);

    // Indexing and fields of Rust values need no braces. Sums and products take `for` and `if` clauses.
    let w = [2, 3, 5, 7];
    let f = poly!(R: sum(w[i]^2 * #x[i] for i in 0..4 if i != 1) - #a[2, 1] * #t);
    assert_eq!(f.to_string(), "-a[2,1]*t + 4*x[0] + 25*x[2] + 49*x[3]");
    assert_eq!(f.diff(label!(x[2])), poly!(25));

    // Equations, and families of them.
    fn cyclic<const N: usize>() -> Ideal<Cyclic<N>> {
        ideal!(
            sum(prod(#x[(i + j) % N] for j in 0..k) for i in 0..N) = 0 for k in 1..N,
            prod(#x[i] for i in 0..N) = 1,
        )
    }
    assert_eq!(cyclic::<5>().groebner_basis().degree(), Z::from(70));

    // Maps and points by name. A variable that is left out, given twice or unknown is a compile error.
    ring!(P = Q[x, y]);
    ring!(T = Q[t]);
    let cusp = hom!(P -> T: #x => #t^2, #y => #t^3);
    assert_eq!(cusp.apply(&poly!(#x * #y)), poly!(#t^5));
    assert!(cusp.kernel().equals(&ideal!(#x^3 - #y^2)));
    let g = poly!(P: #x^2 - #y);
    assert_eq!(eval!(g, #y = 1/2, #x = 3), poly!(Q: 17/2));
    assert_eq!(subst!(g, #x = #y, #y = #x), poly!(#y^2 - #x)); // all at once; a variable that is left out stays

    // Matrices. Rows of unequal length are a compile error.
    let m = matrix![P: #x, 1; 1, #y];
    assert_eq!(m.determinant(), poly!(#x * #y - 1));

    // Floating point, for Newton's method and the like.
    let mut fast = Evaluator::<f64>::new(&[g.clone(), m.determinant()]);
    let mut values = [0.0; 2];
    fast.eval(&[3.0, 0.5], &mut values);
    assert_eq!(values, [8.5, 0.5]);
}

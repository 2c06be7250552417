//! Learn once, apply many times.

use algebra::prelude::*;
use algebra::{Error, Trace};
use algebra_tests::families::system;

/// How many instances fit. Each of those must get the basis that it has by itself.
fn fitting<P: Polynomial<Coeff: Field>>(trace: &Trace<P>, instances: impl Iterator<Item = Ideal<P>>) -> usize {
    let fits = |instance: &Ideal<P>| match trace.apply(instance) {
        Ok(basis) => {
            assert_eq!(basis, instance.groebner_basis_with(Buchberger::default()), "{instance}");
            true
        }
        Err(error) => {
            assert_eq!(error, Error::TraceMismatch);
            false
        }
    };
    instances.filter(fits).count()
}

#[test]
fn a_row_that_reduced_to_zero_is_checked() {
    fn over<C: Field>() {
        ring!(R<K> = K[x, y]);
        let trace = ideal!(R<C>: #x + #y + 1, 2*#x + 2*#y + 2).learn_trace();
        assert_eq!(trace.apply(&ideal!(#x + #y + 1, 2*#x + 2*#y + 3)), Err(Error::TraceMismatch));
        assert_eq!(trace.apply(&ideal!(#x + 5*#y, 3*#x + 15*#y)).unwrap()[..], [poly!(#x + 5*#y)]);
        for stranger in [ideal!(#x + #y), ideal!(#y + 1, #y + 1), ideal!(#x^2 + #y, #x + 1), ideal!(#x, #x, #y)] {
            assert_eq!(trace.apply(&stranger), Err(Error::TraceMismatch));
        }
    }
    over::<Q>();
    over::<Fp<101>>();
}

#[test]
fn every_instance_gets_its_own_basis_or_an_error() {
    fn over<C: Field, O: MonomialOrder>() {
        let instance = |a: i32, b: i32, c: i32| {
            let [x, y, z] = OrdPoly::<C, O, 3>::vars();
            ideal!(OrdPoly<C, O, 3>: x^2 + a*y*z + b, x*y + c*z^2 + a*x, y^2 + b*z + c*x*z - 1)
        };
        let grid = (-2..3).flat_map(|a| (-2..3).flat_map(move |b| (-2..3).map(move |c| instance(a, b, c))));
        assert!((20..125).contains(&fitting(&instance(17, 31, 59).learn_trace(), grid)));
    }
    over::<Q, Grevlex>();
    over::<Fp<101>, Lex>();
}

#[test]
fn large_instances_go_through_batches_and_lifting() {
    fn over<C: Field>(characteristic: u64) {
        let coefficient = |c: Q| C::from_integer(c.numerator());
        let generic = system("quadrics", 6, characteristic);
        let instance = |shift: i32| {
            let polynomial = |f: &algebra::dynamic::Poly| {
                f.terms().map(|(m, c)| (m, coefficient(c + Q::from(shift)))).collect::<Vec<_>>()
            };
            generic
                .generators()
                .iter()
                .map(|f| OrdPoly::<C, Grevlex, 6>::from_terms(polynomial(f)))
                .collect::<Ideal<_>>()
        };
        let trace = instance(0).learn_trace();
        assert_eq!(trace.apply(&instance(1)).unwrap(), instance(1).groebner_basis());
        // With a generator twice, the pivots are others.
        let mut repeated = instance(1).into_generators();
        repeated[5] = repeated[0].clone();
        assert_eq!(trace.apply(&Ideal::new(repeated)), Err(Error::TraceMismatch));
    }
    over::<Fp<1073741827>>(1073741827);
    over::<Q>(0);
}

#[test]
fn run_time_rings_learn_too() -> Result<(), Error> {
    for characteristic in [0, 101] {
        let ideal = |text: &str| format!("x, y\n{characteristic}\n{text}").parse::<algebra::dynamic::Ideal>();
        let trace = ideal("x + y + 1, 2*x + 2*y + 2")?.learn_trace().clone();
        assert_eq!(trace.apply(&ideal("x + y + 1, 2*x + 2*y + 3")?), Err(Error::TraceMismatch));
        assert_eq!(trace.apply(&ideal("x + 5*y, 3*x + 15*y")?)?[..], *ideal("x + 5*y")?.generators());
        let stranger = "x, y\n7\nx + y + 1, 2*x + 2*y + 2".parse()?;
        assert_eq!(
            trace.apply(&stranger).unwrap_err().to_string(),
            "the trace and the ideal are of different rings: their characteristics differ"
        );
    }
    Ok(())
}

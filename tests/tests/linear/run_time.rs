//! Matrices over run-time rings give what typed ones do, and errors where those would not compile.

use algebra::dynamic::{Ideal, Matrix, Order, Poly, Ring};
use algebra::prelude::*;
use algebra::{Error, Matrix as Typed};
use algebra_tests::property::for_all;
use proptest::strategy::Strategy;

use crate::{integers, over};

ring!(R = Q[x, y]);

fn plane(characteristic: u64) -> Ring {
    Ring::new(["x", "y"], characteristic, Order::Grevlex).unwrap()
}

fn convert<T: ToString>(ring: &Ring, m: &Typed<T>) -> Matrix {
    Matrix::from_fn(ring, m.row_count(), m.column_count(), |i, j| ring.parse(&m[(i, j)].to_string()).unwrap()).unwrap()
}

#[track_caller]
fn same(found: impl std::fmt::Debug, expected: impl std::fmt::Debug) {
    assert_eq!(format!("{found:?}"), format!("{expected:?}"));
}

#[test]
fn polynomial_entries_give_the_typed_answers() {
    for_all(15, (0..6usize).prop_flat_map(|size| integers(size, size)), |m| {
        let typed = m.map(|&a| poly!(R: a * #x + a.div_euclid(4) * #y^2 + {a % 2}));
        let (ring, x) = (plane(0), R::var(0));
        let m = convert(&ring, &typed);
        same(m.determinant().unwrap(), typed.determinant());
        same(m.characteristic_polynomial().unwrap(), typed.characteristic_polynomial().coefficients());
        same(m.minors(2).unwrap().generators(), typed.minors(2).generators());
        same(m.trace().unwrap(), typed.trace());
        same(m.pow(3).unwrap(), typed.pow(3));
        same(ring.var("x").unwrap() * &m * m.transpose() - 2 * -&m, x * &typed * typed.transpose() - 2 * -&typed);
        assert_eq!((m.to_latex(), m.to_string()), (typed.to_latex(), typed.to_string()));
    });
}

#[test]
fn constant_entries_give_the_answers_of_their_field() {
    fn check<F: Field>(characteristic: u64, typed: Typed<F>) {
        let m = convert(&plane(characteristic), &typed);
        same(m.rank().unwrap(), typed.rank());
        same(m.echelon_form().unwrap(), typed.echelon_form());
        same(m.inverse().unwrap(), typed.inverse());
        same(m.kernel().unwrap(), typed.kernel());
        same(m.solve(m.row(0)).unwrap(), typed.solve(typed.row(0)));
        same(m.mul_vector(m.row(0)).unwrap(), typed.mul_vector(typed.row(0)));
        same(m.determinant().unwrap(), typed.determinant());
        same(m.characteristic_polynomial().unwrap(), typed.characteristic_polynomial().coefficients());
        same(&m * &m, &typed * &typed);
    }
    for_all(25, (1..10usize).prop_flat_map(|size| integers(size, size)), |m| {
        check::<Q>(0, over(&m));
        check::<Fp<2>>(2, over(&m));
    });
}

#[test]
fn derivatives_are_by_the_variables_in_order() {
    let system: Ideal = "x, y \n 3 \n x^3 + x*y^2, y".parse().unwrap();
    assert_eq!(system.jacobian().to_string(), "[y^2, 2*x*y; 0, 1]");
    assert_eq!(Matrix::hessian(&system.generators()[0]).to_string(), "[0, 2*y; 2*y, 2*x]");
    assert_eq!(Matrix::jacobian(system.ring(), &[]), Ok(Matrix::zero(system.ring(), 0, 2)));
}

#[test]
fn mixed_rings_and_sizes_are_errors() {
    let (ring, other) = (plane(0), plane(7));
    let (mut m, stranger) = (Matrix::identity(&ring, 2), [other.one(), other.one()]);
    let mixed = m.checked_add(&Matrix::identity(&other, 2)).unwrap_err();
    assert_eq!(mixed.to_string(), "the matrices are of different rings: their characteristics differ");
    assert!(Matrix::zero(&ring, 0, 0).checked_mul(&Matrix::zero(&other, 0, 0)).is_err());
    assert!(Matrix::from_rows(&ring, [stranger.clone()]).is_err() && Matrix::jacobian(&ring, &stranger).is_err());
    assert!(Matrix::from_rows(&ring, [vec![ring.one()], Vec::<Poly>::new()]).is_err());
    assert!(m.scale(&stranger[0]).is_err() && m.mul_vector(&stranger).is_err() && m.solve(&stranger).is_err());
    assert!(m.map(&other, |f| Ok(f.clone())).is_err());
    assert!(m.set((0, 0), other.one()).is_err() && m.set((2, 0), ring.one()).is_err());

    let wide = Matrix::zero(&ring, 2, 3);
    assert!(m.checked_sub(&wide).is_err() && wide.checked_mul(&m).is_err() && wide.solve(&[]).is_err());
    assert!(wide.determinant().is_err() && wide.trace().is_err() && wide.pow(2).is_err());

    m.set((0, 0), ring.var("x").unwrap().pow(1 << 31)).unwrap();
    assert_eq!(m.rank().unwrap_err().to_string(), "this needs entries in a field, and one of them is not constant");
    assert_eq!(m.pow(2), Err(Error::ExponentOverflow));
}

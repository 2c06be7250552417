//! Listing the points of any system in a finite field.

use algebra::Q;
use algebra::num_traits::Zero;

use super::*;

#[test]
fn points_are_those_of_an_exhaustive_search() {
    for generators in
        ["0", "1", "x^2 + y^2 + z^2 - 1", "y^2 - x^3 - x, z - x*y", "x*y, x*z", "x^2 + 2, y", "x^5 - x, z*(x - 1)"]
    {
        let ideal: Ideal = format!("x, y, z\n5\n{generators}").parse().unwrap();
        let mut found = Vec::from_iter(ideal.points().unwrap().map(|point| point.coordinates().to_vec()));
        found.sort();
        let is_solution = |point: &Vec<u64>| {
            let point = Vec::from_iter(point.iter().map(|&value| Q::from(value)));
            ideal.generators().iter().all(|f| f.eval(&point).unwrap().is_zero())
        };
        assert_eq!(
            found,
            Vec::from_iter((0..125).map(|n| vec![n / 25, n / 5 % 5, n % 5]).filter(is_solution)),
            "{generators}"
        );
    }
}

#[test]
fn a_curve_over_a_large_field_gives_its_first_points_at_once() {
    const P: u128 = (1 << 61) - 1;
    let curve: Ideal = format!("x, y\n{P}\ny^2 = x^3 + 7").parse().unwrap();
    let on_curve = |x: u128, y: u128| y * y % P == (x * x % P * x + 7) % P;
    assert_eq!(curve.points().unwrap().take(20).filter(|own| on_curve(own["x"].into(), own["y"].into())).count(), 20);
    assert!("x\n0\nx".parse::<Ideal>().unwrap().points().is_err());
}

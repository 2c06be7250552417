//! A constrained optimum by Lagrange multipliers: the largest box that fits in an ellipsoid.
//!
//! The ellipsoid is compact and smooth, so the maximum is among the critical points. The solver finds all of those,
//! where a numerical method would find one and could not say whether it is the best.

use algebra::Error;
use algebra::prelude::*;

ring!(R = Q[m, x, y, z]);

/// The corner of the largest box, and its volume.
fn largest_box() -> Result<(Solution<R, Real>, f64), Error> {
    let volume: R = poly!(8 * #x * #y * #z);
    let ellipsoid: R = poly!(#x^2 + #y^2 / 4 + #z^2 / 9 - 1);

    let lagrangian: R = poly!(volume - #m * ellipsoid);
    let gradient: Ideal<R> = lagrangian.gradient().into();
    let critical_points = gradient.real_solutions()?;
    println!("{} critical points", critical_points.len());

    let volume_at =
        |point: &Solution<R, Real>| 8.0 * point.coordinates()[1..].iter().map(Real::to_f64).product::<f64>();
    let best = critical_points.iter().max_by(|a, b| volume_at(a).total_cmp(&volume_at(b))).expect("there is a maximum");
    Ok((best.clone(), volume_at(best)))
}

fn main() -> Result<(), Error> {
    let (corner, volume) = largest_box()?;
    println!("the greatest volume is {volume:.6}, at {corner:.6}");
    Ok(())
}

/// By the inequality of the means, each term of the ellipsoid is 1/3 at the best corner.
#[test]
fn the_corner_is_that_of_the_inequality_of_the_means() {
    let (corner, volume) = largest_box().unwrap();
    assert!((volume - 48.0 / 27f64.sqrt()).abs() < 1e-12);
    assert_eq!(corner[label!(x)].to_decimal(30), "0.577350269189625764509148780502");
    assert_eq!(corner[label!(z)].to_f64(), 3f64.sqrt());
}

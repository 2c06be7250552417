//! Finds every point of period dividing 6 under z -> z^2 - 1, and plots them. They trace the map's Julia set.
//!
//! `cargo run --example complex_plot [FILE.svg]` writes to the temporary directory unless it is given a file.

use std::path::PathBuf;

use algebra::Complex;
use algebra::prelude::*;

const PERIOD: usize = 6;

ring!(Orbit = Q[z[0..PERIOD]]);

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let orbits = orbits()?;
    let real = orbits.iter().filter(|orbit| orbit.is_real()).count();
    println!("There are {} periodic points, and {real} of them are real.", orbits.len());
    let path = std::env::args_os().nth(1).map_or_else(|| std::env::temp_dir().join("basilica.svg"), PathBuf::from);
    std::fs::write(&path, plot(&orbits))?;
    println!("The plot is in {}.", path.display());
    Ok(())
}

fn orbits() -> Result<Solutions<Orbit, Complex>, algebra::Error> {
    ideal!(Orbit: #z[(i + 1) % PERIOD] = #z[i]^2 - 1 for i in 0..PERIOD).complex_solutions()
}

fn plot(orbits: &Solutions<Orbit, Complex>) -> String {
    let dot = |orbit: &Solution<Orbit, Complex>| {
        let (z, colour) = (orbit[0].to_complex64(), if orbit.is_real() { "crimson" } else { "navy" });
        format!("<circle cx='{:.3}' cy='{:.3}' r='0.02' fill='{colour}'/>", z.re, -z.im)
    };
    let dots: String = orbits.iter().map(dot).collect();
    format!("<svg xmlns='http://www.w3.org/2000/svg' viewBox='-1.8 -1 3.6 2'>{dots}</svg>\n")
}

#[test]
fn the_real_points_are_the_two_fixed_ones_and_the_cycle_of_zero() {
    let orbits = orbits().unwrap();
    assert!(orbits.len() == 1 << PERIOD && orbits.iter().all(|orbit| orbit.multiplicity() == 1));
    let golden = (Real::from(1) + Real::from(5).sqrt().unwrap()) / Real::from(2);
    let real = Vec::from_iter(orbits.iter().filter(|orbit| orbit.is_real()).map(|orbit| orbit[0].re().clone()));
    assert_eq!(real, [Real::from(-1), Real::from(1) - &golden, Real::from(0), golden]);
    let plot = plot(&orbits);
    assert_eq!((plot.matches("<circle").count(), plot.matches("cx='1.618'").count()), (64, 1));
}

//! Finds the equation of a parametric curve, and plots the curve from that equation alone.
//!
//! `cargo run --example implicitise [FILE.svg]` writes to the temporary directory unless it is given a file.

use std::path::PathBuf;

use algebra::eval;
use algebra::prelude::*;

ring!(WithParameter = Q[t, x, y]);
ring!(Plane = Q[x, y]);

/// The plot has this many cells to a unit of length.
const SCALE: i32 = 100;

fn main() -> std::io::Result<()> {
    let equation = equation();
    println!("x = (t + t^3) / (1 + t^4), y = (t - t^3) / (1 + t^4) lies on {equation} = 0.");
    let path = std::env::args_os().nth(1).map_or_else(|| std::env::temp_dir().join("lemniscate.svg"), PathBuf::from);
    std::fs::write(&path, plot(&equation))?;
    println!("The plot is in {}.", path.display());
    Ok(())
}

fn equation() -> Plane {
    let denominator: WithParameter = poly!(1 + #t^4);
    let graph: Ideal<WithParameter> = ideal!(denominator * #x = #t + #t^3, denominator * #y = #t - #t^3);
    // Clearing a denominator can add points where it vanishes. Saturation takes them away.
    graph.saturation(&ideal!(denominator)).eliminate::<Plane>().into_generators().remove(0)
}

/// Marks each cell along a side of which the equation changes sign.
fn plot(equation: &Plane) -> String {
    let is_inside = |i: i32, j: i32| eval!(equation, #x = i / SCALE, #y = j / SCALE).is_negative();
    let mut cells = String::new();
    for (i, j) in (-110..110).flat_map(|i| (-45..45).map(move |j| (i, j))) {
        let here = is_inside(i, j);
        if here != is_inside(i + 1, j) || here != is_inside(i, j + 1) {
            cells += &format!("M{i} {}h1v-1h-1z", -j);
        }
    }
    format!("<svg xmlns='http://www.w3.org/2000/svg' viewBox='-110 -45 220 90'><path fill='navy' d='{cells}'/></svg>\n")
}

#[test]
fn it_is_the_lemniscate_of_bernoulli() {
    let lemniscate: Plane = poly!((#x^2 + #y^2)^2 - (#x^2 - #y^2));
    assert_eq!(equation(), lemniscate);
    // The curve passes through (1, 0), and (1/2, 0) is well inside it.
    let plot = plot(&lemniscate);
    assert!(plot.contains("M99 0h") && !plot.contains("M50 0h"));
}

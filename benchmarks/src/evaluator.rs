//! Katsura-6 with its Jacobian in `f64`, by `Evaluator` and by the same polynomials written out term by term.

use std::hint::black_box;
use std::iter::zip;
use std::time::Instant;

use algebra::Evaluator;

use crate::katsura::with_jacobian;

include!(concat!(env!("OUT_DIR"), "/katsura.rs"));

/// Few enough that their values stay in the second-level cache, so that memory does not hide the arithmetic.
const POINTS: usize = 256;

type Point = [f64; 7];
type Values = [f64; 56];
type Method<'a> = &'a mut dyn FnMut(&[Point], &mut [Values]);

/// Prints each method's time for a point, and its ratio to that of the term-by-term code.
pub fn compare() {
    let points: Vec<Point> = (0..POINTS).map(|i| std::array::from_fn(|j| ((7 * i + j) as f64).sin())).collect();
    let mut single = Evaluator::<f64>::new(&with_jacobian());
    let mut many = single.clone();
    let mut methods: [(&str, Method); 4] = [
        ("term by term", &mut |points, values| each(points, values, term_by_term)),
        ("printed function", &mut |points, values| each(points, values, printed)),
        ("eval_many", &mut |points, values| many.eval_many(points.as_flattened(), values.as_flattened_mut())),
        ("eval", &mut |points, values| zip(points, values).for_each(|(point, values)| single.eval(point, values))),
    ];

    let (mut expected, mut values) = (vec![[0.0; 56]; POINTS], vec![[0.0; 56]; POINTS]);
    each(&points, &mut expected, term_by_term);
    for (name, method) in &mut methods {
        values.fill([f64::NAN; 56]);
        method(&points, &mut values);
        assert!(zip(values.as_flattened(), expected.as_flattened()).all(|(a, b)| (a - b).abs() < 1e-12), "{name}");
    }

    // The methods take turns, so that a slow spell of the machine falls on them all.
    const CALLS: usize = 50;
    let mut best = [f64::INFINITY; 4];
    for _ in 0..400 {
        for ((_, method), best) in zip(&mut methods, &mut best) {
            let start = Instant::now();
            (0..CALLS).for_each(|_| method(black_box(&points), black_box(&mut values)));
            *best = best.min(start.elapsed().as_secs_f64() / (CALLS * POINTS) as f64);
        }
    }
    for ((name, _), seconds) in zip(&methods, best) {
        println!("{name:<16} {:7.1} ns a point {:6.2} times term by term", seconds * 1e9, seconds / best[0]);
    }
}

/// One call for each point. Both functions are hidden from the optimiser alike, so neither is merged into the loop.
fn each(points: &[Point], values: &mut [Values], function: fn(&Point, &mut Values)) {
    let function = black_box(function);
    zip(points, values).for_each(|(point, values)| function(point, values));
}

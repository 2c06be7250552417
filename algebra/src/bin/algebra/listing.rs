//! Solutions with their coordinates spelt out, as lines or as JSON.

use std::collections::HashSet;
use std::io::{self, Write};

use algebra::{Certainty, Error, Options, Solution, Solutions};
use rayon::prelude::*;
use serde_json::{Map, Value, json};

use crate::arguments::Settings;

pub struct Listing {
    pub heading: &'static str,
    pub certainty: Certainty,
    pub points: Vec<Point>,
}

pub struct Point {
    /// Text, but in JSON an object for a complex number.
    pub coordinates: Vec<Value>,
    /// Only JSON has it, and it can cost as much as the solutions.
    pub multiplicity: Option<Value>,
}

impl Listing {
    pub fn of<P, T: Send + Sync>(
        heading: &'static str,
        solutions: &Solutions<P, T>,
        (settings, options): (&Settings, &Options),
        spell: impl Fn(&T) -> Result<Value, Error> + Sync,
    ) -> Result<Self, Error> {
        let point = |solution: &Solution<P, T>| {
            let multiplicity = settings.json.then(|| solution.try_multiplicity(options)).transpose()?;
            Ok(Point {
                coordinates: solution.iter().map(&spell).collect::<Result<_, _>>()?,
                multiplicity: multiplicity.map(Value::from),
            })
        };
        let points = solutions.par_iter().map(point).collect::<Result<_, Error>>()?;
        Ok(Self { heading, certainty: solutions.certainty(), points })
    }

    pub fn has_twins(&self) -> bool {
        HashSet::<_>::from_iter(self.points.iter().map(|point| &point.coordinates)).len() < self.points.len()
    }

    pub fn write(&self, out: &mut dyn Write, names: &[String], settings: &Settings) -> io::Result<()> {
        if settings.json {
            let solution = |Point { coordinates, multiplicity }: &Point| json!({"multiplicity": multiplicity, "point": Map::from_iter(names.iter().cloned().zip(coordinates.clone()))});
            let solutions = Vec::from_iter(self.points.iter().map(solution));
            return writeln!(out, "{}", json!({"certainty": self.certainty.to_string(), "solutions": solutions}));
        }
        writeln!(out, "{}: {}", self.heading, self.points.len())?;
        self.points.iter().try_for_each(|point| {
            let assignment =
                |(name, value): (_, &Value)| format!("{name} = {}", value.as_str().expect("lines have only text"));
            writeln!(out, "{}", Vec::from_iter(names.iter().zip(&point.coordinates).map(assignment)).join(", "))
        })
    }
}

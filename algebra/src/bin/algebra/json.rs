//! The parts of the JSON output that subcommands share.

use algebra::Certainty;
use algebra::dynamic::{Any, Poly, Ring};
use serde_json::{Value, json};

use crate::arguments::Settings;
use crate::spelling::spell;

pub fn texts(polynomials: &[Poly<Any>], settings: &Settings) -> Value {
    polynomials.iter().map(|f| spell(f, settings)).collect()
}

pub fn ring(ring: &Ring<Any>, certainty: Certainty) -> Value {
    json!({"certainty": certainty.to_string(), "variables": ring.variables(), "field": ring.field_name()})
}

pub fn system(own: &Ring<Any>, polynomials: &[Poly<Any>], certainty: Certainty, settings: &Settings) -> Value {
    let mut system = ring(own, certainty);
    system["polynomials"] = texts(polynomials, settings);
    system
}

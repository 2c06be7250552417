//! A number field as Q with one root adjoined, however tall its tower is.

use crate::arithmetic::kernel::{Arithmetic, Generic};
use crate::arithmetic::number::Q;
use crate::arithmetic::structure::{Domain, Static};
use crate::control::Run;
use crate::control::error::Result;
use crate::fields::{AnyField, Kind, Level, Value};
use crate::linear::Dependencies;

type Rationals = Generic<'static, Static<Q>>;

const RATIONALS: &Rationals = &Generic(&Static::NEW);

pub struct Primitive<'a> {
    field: &'a AnyField,
    /// The minimal polynomial of the primitive element.
    pub modulus: Vec<Q>,
    /// In a tower of several steps, the coordinates of that element's powers, and their echelon form.
    change: Option<(Vec<Vec<Q>>, Dependencies<'static, Rationals>)>,
}

impl<'a> Primitive<'a> {
    pub fn new(field: &'a AnyField, run: &Run) -> Result<Self> {
        if let Kind::Extension(extension) = field.kind()
            && *extension.base.kind() == Kind::Rationals
        {
            let modulus = extension.modulus.iter().map(|value| Q::view(value).clone()).collect();
            return Ok(Self { field, modulus, change: None });
        }
        // All but finitely many of these sums are primitive.
        for weight in 1.. {
            let element = weighted_generators(field, weight);
            let (mut echelon, mut powers, mut power) =
                (Dependencies::new(RATIONALS, degree(field)), Vec::new(), field.one());
            let mut modulus = loop {
                run.check()?;
                let own = flat(field, &power);
                if let Some(relation) = echelon.relation_or_insert(&own) {
                    break relation;
                }
                powers.push(own);
                power = field.mul(&power, &element);
            };
            if modulus.len() == degree(field) {
                modulus.push(1.into());
                return Ok(Self { field, modulus, change: Some((powers, echelon)) });
            }
        }
        unreachable!("the weights never end")
    }

    pub fn degree(&self) -> usize {
        self.modulus.len() - 1
    }

    /// The coefficient of each power of the primitive element.
    pub fn coordinates(&mut self, value: &Value) -> Vec<Q> {
        let own = flat(self.field, value);
        let Some((_, echelon)) = &mut self.change else { return own };
        echelon.relation_or_insert(&own).expect("the powers span the field").into_iter().map(|entry| -entry).collect()
    }

    pub fn value(&self, coordinates: Vec<Q>) -> Value {
        let own = match &self.change {
            Some((powers, _)) => {
                RATIONALS.combination(&Vec::from_iter(coordinates.into_iter().zip(powers.iter().map(Vec::as_slice))))
            }
            None => coordinates,
        };
        nested(self.field, &mut own.into_iter())
    }
}

fn degree(field: &AnyField) -> usize {
    if let Kind::Extension(extension) = field.kind() { extension.degree() * degree(&extension.base) } else { 1 }
}

/// The polynomial in the weight whose coefficients are the generators.
fn weighted_generators(field: &AnyField, weight: u64) -> Value {
    let Kind::Extension(extension) = field.kind() else { return field.zero() };
    let base = &extension.base;
    extension
        .element(vec![base.mul(&weighted_generators(base, weight), &base.integer(&weight.into())), base.one()])
        .wrap()
}

/// The coordinates on the products of the generators' powers.
fn flat(field: &AnyField, value: &Value) -> Vec<Q> {
    let Some(base) = field.base() else { return vec![Q::view(value).clone()] };
    let mut own = Vec::from_iter(Vec::view(value).iter().flat_map(|coefficient| flat(base, coefficient)));
    own.resize(degree(field), Q::default());
    own
}

fn nested(field: &AnyField, coordinates: &mut impl Iterator<Item = Q>) -> Value {
    let Kind::Extension(extension) = field.kind() else { return coordinates.next().unwrap_or_default().wrap() };
    extension.element((0..extension.degree()).map(|_| nested(&extension.base, coordinates)).collect()).wrap()
}

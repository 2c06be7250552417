//! `algebra solve` over parameters and number fields, where the solutions need not lie in the field.

use algebra::dynamic::{Any, GroebnerBasis, Ideal, Order, Poly};
use algebra::num_traits::ToPrimitive;
use algebra::{Certainty, Error, Options, Q};

use crate::arguments::Settings;
use crate::json;
use crate::listing::{Listing, Point};
use crate::spelling::{spell, spell_value};

pub enum Description {
    Points(Listing),
    /// As it is to be printed.
    Basis(String),
}

/// The values if there is one solution, and otherwise the lex basis as a system file.
pub fn describe(ideal: &Ideal<Any>, settings: &Settings, options: &Options) -> Result<Description, Error> {
    // Grevlex shows the dimension long before lex would.
    let graded = ideal.try_groebner_basis(options)?;
    let mut listing = Listing { heading: "solutions", certainty: graded.certainty(), points: Vec::new() };
    if graded.is_unit_ideal() {
        return Ok(Description::Points(listing));
    }
    if graded.try_dimension(options)? > Some(0) {
        // This fails, with the error that gives the dimension.
        graded.try_standard_monomials(options)?;
    }
    let count = graded.try_degree(options)?;
    let basis = Ideal::from(graded).with_order(Order::Lex)?.try_groebner_basis(options)?;
    if basis.certainty() != Certainty::Proved {
        listing.certainty = basis.certainty();
    }
    if let Some(point) = only_point(&basis, options)? {
        let coordinates = point.iter().map(|value| spell_value(value, settings).into()).collect();
        let multiplicity = count.to_u64().map_or_else(|| count.to_string().into(), Into::into);
        listing.points.push(Point { coordinates, multiplicity: Some(multiplicity) });
        return Ok(Description::Points(listing));
    } else if settings.json {
        let mut answer = json::system(basis.ring(), &basis, listing.certainty, settings);
        answer["degree"] = count.to_string().into();
        return Ok(Description::Basis(answer.to_string()));
    }
    let heading =
        format!("# {count} solutions with multiplicity, in an algebraic closure. Their triangular (lex) basis:");
    Ok(Description::Basis(format!("{heading}\n{}", spell(&basis, settings))))
}

/// The solution of a lex basis of dimension zero, if it has just one and that lies in the field.
fn only_point(basis: &GroebnerBasis<Any>, options: &Options) -> Result<Option<Vec<Poly<Any>>>, Error> {
    let (ring, mut basis) = (basis.ring(), basis.clone());
    // The later variables are constants by now, so the first element that is not linear is in one variable.
    for (place, name) in ring.variables().iter().rev().enumerate() {
        if basis[place].total_degree() > Some(1) {
            let Some(linear) = linear_base(&basis[place], name, options)? else { return Ok(None) };
            basis = Ideal::new(ring, basis.into_iter().chain([linear]))?.try_groebner_basis(options)?;
        }
    }
    ring.vars().iter().map(|variable| basis.try_reduce(variable, options)).collect::<Result<_, _>>().map(Some)
}

/// The `x + c` of which a monic polynomial in `x` is a power, if there is one.
fn linear_base(f: &Poly<Any>, name: &str, options: &Options) -> Result<Option<Poly<Any>>, Error> {
    let degree = f.degree_in(name)?.unwrap_or(0);
    let Ok(constant) = f.coefficient_in(name, degree - 1)?.scale(Q::new(1, degree)) else {
        // The characteristic divides the degree.
        return Ok(match f.try_factor(options)?.factors() {
            [(factor, times)] if *times == degree => Some(factor.clone()),
            _ => None,
        });
    };
    // The equation (x + c) f' = d f has only this monic solution in characteristic 0, and costs less than the power.
    let linear = f.ring().var(name)? + constant;
    let is_power = linear.checked_mul(&f.diff(name)?)? == f.scale(degree)? && linear.checked_pow(degree.into())? == *f;
    Ok(is_power.then_some(linear))
}

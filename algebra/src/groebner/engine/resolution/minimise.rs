//! From a free resolution to the minimal one.
//!
//! A constant entry lets its column cancel its row. The constants alone decide which generators are paired so. Only
//! then are polynomials touched, and only those that the generators which stay need.

use std::collections::HashMap;
use std::iter::zip;

use super::Differential;
use super::echelon::Echelon;
use super::frame::Frame;
use super::vector::{Vector, component, is_constant};
use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::Result;
use crate::groebner::engine::symbolic::Table;
use crate::multivariate::sparse::{Sparse, Terms};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Fate {
    Stays,
    /// It cancels this generator of the level before.
    Cancels(u32),
    IsCancelled,
}

pub fn minimise<D: Domain>(
    domain: &D,
    frame: &Frame,
    maps: Vec<Vec<Vector<D::Element>>>,
    run: &Run,
) -> Result<Vec<Differential<D::Element>>> {
    let fates = fates(domain, frame, &maps, run)?;
    let (mut resolution, mut rows) = (Vec::new(), Vec::new());
    for (level, map) in maps.into_iter().enumerate().take(fates.len().min(frame.arity + 1)) {
        let degrees = &frame.levels[level].degrees;
        let kept = Vec::from_iter(
            frame.levels[level].by_degree().concat().into_iter().filter(|&own| fates[level][own] == Fate::Stays),
        );
        if kept.is_empty() {
            break;
        }
        let images = if level == 0 { Vec::new() } else { images(domain, frame, level, &map, &fates, run)? };
        let columns = images.iter().map(|image| unpacked::<D>(frame, image, &rows)).collect();
        resolution.push(Differential { degrees: kept.iter().map(|&own| degrees[own]).collect(), columns });
        rows = vec![0; degrees.len()];
        zip(0.., kept).for_each(|(row, own)| rows[own] = row);
    }
    Ok(resolution)
}

fn fates<D: Domain>(domain: &D, frame: &Frame, maps: &[Vec<Vector<D::Element>>], run: &Run) -> Result<Vec<Vec<Fate>>> {
    let mut fates = Vec::from_iter(frame.levels.iter().map(|level| vec![Fate::Stays; level.degrees.len()]));
    for (level, map) in maps.iter().enumerate().take(fates.len()).skip(1) {
        let [before, own] = fates.get_disjoint_mut([level - 1, level]).expect("the levels differ");
        let mut echelon = Echelon::new(domain);
        echelon.widen(before.len());
        for (vector, fate) in zip(map, own) {
            let constants = vector.terms(frame.words()).filter(|term| is_constant(term.0));
            let live = constants.filter(|term| !matches!(before[component(term.0)], Fate::Cancels(_)));
            echelon.add(&domain.one(), live.map(|(key, value)| (component(key) as u32, value)));
            let row = echelon.take(run)?;
            if let Some(pivot) = row.iter().map(|entry| entry.0).max() {
                (*fate, before[pivot as usize]) = (Fate::Cancels(pivot), Fate::IsCancelled);
                echelon.insert(row, pivot);
            }
        }
        run.check_room(|| echelon.bytes())?;
    }
    Ok(fates)
}

/// The images of the generators of a level that stay, by degree, in terms of those that stay in the level before.
fn images<D: Domain>(
    domain: &D,
    frame: &Frame,
    level: usize,
    map: &[Vector<D::Element>],
    fates: &[Vec<Fate>],
    run: &Run,
) -> Result<Vec<Vector<D::Element>>> {
    let (words, before, fates) = (frame.words(), &fates[level - 1], &fates[level]);
    let mut groups = frame.levels[level].by_degree();
    while groups.pop_if(|places| places.iter().all(|&own| fates[own] != Fate::Stays)).is_some() {}
    // What each cancelled generator equals.
    let mut values: Vec<Vector<D::Element>> = vec![Vector::default(); before.len()];
    let (mut images, mut table, mut held) = (Vec::new(), Table::default(), run.reservation());
    for places in groups {
        table.reset(words);
        let (mut echelon, mut products) = (Echelon::new(domain), HashMap::<&[u64], Vec<u32>>::new());
        let mut row_of = |own: usize, echelon: &mut Echelon<'_, D>, table: &mut Table| {
            for (key, scalar) in map[own].terms(words) {
                match before[component(key)] {
                    Fate::Cancels(_) => {}
                    Fate::IsCancelled if !is_constant(key) => {
                        let value = &values[component(key)];
                        let ids = products.entry(key).or_insert_with(|| {
                            let mut ids = vec![0; value.values.len()];
                            table.intern_products(&[&key[..words - 1], &[0]].concat(), &value.keys, &mut ids);
                            ids
                        });
                        echelon.widen(table.len());
                        echelon.add(scalar, zip(ids.iter().copied(), &value.values));
                    }
                    _ => {
                        let id = table.intern(key);
                        echelon.widen(table.len());
                        echelon.add(scalar, [(id, &domain.one())].into_iter());
                    }
                }
            }
            echelon.take(run)
        };
        for &own in &places {
            if let Fate::Cancels(pivot) = fates[own] {
                let row = row_of(own, &mut echelon, &mut table)?;
                echelon.insert(row, table.intern(&[&vec![0; words - 1][..], &[pivot.into()]].concat()));
            }
        }
        run.check_room(|| echelon.bytes() + table.bytes())?;
        let vector = |row: &[(u32, D::Element)], table: &Table| {
            let mut vector = Vector::default();
            row.iter().for_each(|(id, value)| vector.push(table.key(*id), value.clone()));
            vector
        };
        let solved = Vec::from_iter(
            echelon.solve(run)?.iter().map(|(id, row)| (component(table.key(*id)), vector(row, &table))),
        );
        for &own in places.iter().filter(|&&own| fates[own] == Fate::Stays) {
            let image = vector(&row_of(own, &mut echelon, &mut table)?, &table);
            held.grow(|| image.bytes(domain))?;
            images.push(image);
        }
        for (cancelled, value) in solved {
            held.grow(|| value.bytes(domain))?;
            values[cancelled] = value;
        }
    }
    Ok(images)
}

fn unpacked<D: Domain>(frame: &Frame, vector: &Vector<D::Element>, rows: &[u32]) -> Sparse<D> {
    let mut terms = Terms::with_capacity(frame.arity + 1, vector.values.len());
    for (key, value) in vector.terms(frame.words()) {
        let exponents = frame.packing.exponents(key).chain([rows[component(key)]]);
        zip(terms.push_blank(value.clone()), exponents).for_each(|(slot, exponent)| *slot = exponent);
    }
    terms
}

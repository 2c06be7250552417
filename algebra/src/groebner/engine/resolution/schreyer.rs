//! Fills in one level of Schreyer's resolution.
//!
//! The image of a lead reduces to zero, and the quotients are the rest of the syzygy. So a term that no lead divides is
//! sure to cancel, and is left out (Eröcal, Motsak, Schreyer and Steenpass, 2016). Terms are never compared: all that
//! the reduction needs is that each comes after those whose reducers bring it in.

use std::iter::zip;
use std::ops::Range;

use super::frame::Frame;
use super::vector::{Vector, component};
use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::{Error, Result};
use crate::groebner::engine::symbolic::Table;

/// With fewer rows times entries than this, a degree takes less time than waking threads.
const PARALLEL_WORK: usize = 1 << 20;

/// The elements of the level before, made ready to reduce by.
struct Reducers<'a> {
    frame: &'a Frame,
    /// For each component, the first element with its lead there, and then their number.
    starts: Vec<usize>,
    leads: Vec<u64>,
    tails: Vec<&'a [u64]>,
}

/// A monomial times an element.
struct Row {
    element: usize,
    entries: Range<usize>,
}

/// The multiples that one degree needs. A column is a term that has a reducer, and brings in only later ones.
#[derive(Default)]
struct Multiples {
    /// One for each column, and then one for each syzygy.
    rows: Vec<Row>,
    /// The key of each row, as a term of the syzygies.
    keys: Vec<u64>,
    /// A column, and the place of its coefficient in the element's tail.
    entries: Vec<[u32; 2]>,
    /// The column of each syzygy's lead.
    firsts: Vec<u32>,
}

/// The elements of a level, each with its lead first, from those of the level before.
pub fn syzygies<D: Domain>(
    domain: &D,
    frame: &Frame,
    level: usize,
    before: &[Vector<D::Element>],
    run: &Run,
) -> Result<Vec<Vector<D::Element>>> {
    let (words, leads) = (frame.words(), &frame.levels[level - 1].leads);
    let components = 0..=frame.levels[level - 2].degrees.len();
    let starts = Vec::from_iter(components.map(|own| leads.partition_point(|lead| (lead.parent as usize) < own)));
    let tail = |element: &Vector<D::Element>| {
        let mut tail = Vector::default();
        let terms =
            element.terms(words).skip(1).filter(|term| starts[component(term.0)] < starts[component(term.0) + 1]);
        terms.for_each(|(key, value)| tail.push(key, domain.neg(value.clone())));
        tail
    };
    let tails = Vec::from_iter(before.iter().map(tail));
    let leads = before.iter().flat_map(|element| &element.keys[..words]).copied().collect();
    let reducers = Reducers { frame, starts, leads, tails: tails.iter().map(|tail| &tail.keys[..]).collect() };

    let mut held = run.reserve(|| tails.iter().map(|tail| tail.bytes(domain)).sum())?;
    let (mut all, mut table) = (vec![Vector::default(); frame.levels[level].leads.len()], Table::default());
    for places in frame.levels[level].by_degree() {
        let multiples = &reducers.multiples(level, &places, &mut table, run)?;
        let threads = run.threads(places.len().saturating_mul(multiples.entries.len()) >= PARALLEL_WORK);
        let found = threads.map_with_buffer(0..places.len(), |buffers, number| {
            run.check().and_then(|()| multiples.syzygy(domain, number, &tails, buffers, run))
        })?;
        held.grow(|| found.iter().map(|vector| vector.bytes(domain)).sum())?;
        zip(places, found).for_each(|(place, vector)| all[place] = vector);
    }
    Ok(all)
}

impl Reducers<'_> {
    /// The first element whose lead divides a term. For the lead of a syzygy, that comes before its own.
    fn find(&self, key: &[u64]) -> Option<usize> {
        let mut elements = self.starts[component(key)]..self.starts[component(key) + 1];
        elements.find(|&element| self.frame.packing.divides(&self.leads[element * key.len()..], key))
    }

    /// Symbolic preprocessing, for the syzygies at these places of a level.
    fn multiples(&self, level: usize, places: &[usize], table: &mut Table, run: &Run) -> Result<Multiples> {
        let words = self.frame.words();
        let (mut rows, mut keys, mut ids) = (Vec::new(), Vec::new(), Vec::new());
        let mut push_row = |element: usize, factor: &[u64], table: &mut Table| {
            let start = ids.len();
            ids.resize(start + self.tails[element].len() / words, 0);
            table.intern_products(factor, self.tails[element], &mut ids[start..]);
            keys.extend(factor[..words - 1].iter().copied().chain([element as u64]));
            rows.push(Row { element, entries: start..ids.len() });
            run.check_room(|| table.bytes() + 12 * ids.len() + 16 * keys.len())?;
            if table.len() >> 31 > 0 { Err(Error::TooLarge { limit: "2^31 terms in one degree" }) } else { run.check() }
        };
        table.reset(words);
        let (mut factor, mut firsts) = (Vec::new(), vec![0; places.len()]);
        for (lead, first) in
            zip(places.iter().map(|&place| &self.frame.levels[level].leads[place]), firsts.chunks_mut(1))
        {
            factor.clear();
            self.frame.pack(&lead.monomial.0, 0, &mut factor);
            table.intern_products(&factor, &self.leads[lead.parent as usize * words..][..words], first);
            push_row(lead.parent as usize, &factor, table)?;
        }
        // For each term, the row that reduces it.
        let (mut row_of, mut count) = (Vec::new(), places.len());
        while row_of.len() < table.len() {
            let key = table.key(row_of.len() as u32);
            let found = self.find(key);
            row_of.push(found.map(|_| count));
            if let Some(element) = found {
                factor.clear();
                factor.extend(zip(key, &self.leads[element * words..]).map(|(a, b)| a - b));
                push_row(element, &factor, table)?;
                count += 1;
            }
        }

        let sorted = in_sequence(&row_of, |row| &ids[rows[row].entries.clone()]);
        let mut column_of = vec![None; row_of.len()];
        zip(0.., &sorted).for_each(|(column, &id)| column_of[id as usize] = Some(column));
        let mut multiples = Multiples::default();
        for row in sorted.iter().filter_map(|&id| row_of[id as usize]).chain(0..places.len()) {
            let (start, Row { element, entries }) = (multiples.entries.len(), &rows[row]);
            let own = zip(&ids[entries.clone()], 0..).filter_map(|(&id, place)| Some([column_of[id as usize]?, place]));
            multiples.entries.extend(own);
            multiples.rows.push(Row { element: *element, entries: start..multiples.entries.len() });
            multiples.keys.extend_from_slice(&keys[row * words..][..words]);
        }
        multiples.firsts = firsts.iter().map(|&id| column_of[id as usize].expect("a pair has two halves")).collect();
        Ok(multiples)
    }
}

/// The terms that have rows, each before those in its row, by Kahn's algorithm.
fn in_sequence<'a>(row_of: &[Option<usize>], terms_of: impl Fn(usize) -> &'a [u32]) -> Vec<u32> {
    let mut waits = vec![0u32; row_of.len()];
    row_of.iter().flatten().flat_map(|&row| terms_of(row)).for_each(|&id| waits[id as usize] += 1);
    let has_row = |id: u32| row_of[id as usize].is_some();
    let mut sorted = Vec::from_iter((0..row_of.len() as u32).filter(|&id| has_row(id) && waits[id as usize] == 0));
    let mut next = 0;
    while let Some(row) = sorted.get(next).and_then(|&id| row_of[id as usize]) {
        for &id in terms_of(row) {
            waits[id as usize] -= 1;
            sorted.extend((waits[id as usize] == 0 && has_row(id)).then_some(id));
        }
        next += 1;
    }
    sorted
}

impl Multiples {
    /// One of the syzygies. The tails are negated. The buffers hold each column's quotient, and a bit if it has one.
    fn syzygy<D: Domain>(
        &self,
        domain: &D,
        number: usize,
        tails: &[Vector<D::Element>],
        (quotients, marks): &mut (Vec<D::Element>, Vec<u64>),
        run: &Run,
    ) -> Result<Vector<D::Element>> {
        let (columns, words) = (self.rows.len() - self.firsts.len(), self.keys.len() / self.rows.len());
        quotients.resize(columns, domain.zero());
        marks.resize(columns.div_ceil(64), 0);
        let first = self.firsts[number] as usize;
        quotients[first] = domain.neg(domain.one());
        marks[first / 64] |= 1 << (first % 64);
        let (mut syzygy, mut word) = (Vector::default(), 0);
        let (mut row, mut value) = (columns + number, domain.one());
        loop {
            if !domain.is_zero(&value) {
                run.check_before(domain.words(&value))?;
                let tail = &tails[self.rows[row].element].values;
                for &[column, place] in &self.entries[self.rows[row].entries.clone()] {
                    domain.add_multiple(&mut quotients[column as usize..][..1], &value, &tail[place as usize..][..1]);
                    marks[column as usize / 64] |= 1 << (column % 64);
                }
                syzygy.push(&self.keys[row * words..][..words], value);
            }
            let Some(skipped) = marks[word..].iter().position(|&bits| bits != 0) else { return Ok(syzygy) };
            word += skipped;
            row = 64 * word + marks[word].trailing_zeros() as usize;
            marks[word] &= marks[word] - 1;
            value = std::mem::replace(&mut quotients[row], domain.zero());
        }
    }
}

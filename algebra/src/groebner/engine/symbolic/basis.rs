//! The monomials of every polynomial in a run.
//!
//! Polynomials from one echelon form have nearly the same monomials, so they share a *support*: an increasing list of
//! monomials, of which each one's tail is a prefix, padded with zero coefficients. All are monic.

use std::iter::zip;
use std::ops::Range;

use super::Element;
use super::leads::{ElementSet, Leads};
use super::packing::Packing;
use super::reducers::FEW;
use crate::control::error::Result;
use crate::multivariate::monomial::exponents::degree;
use crate::multivariate::monomial::{Monomials, TermOrder};

/// Fields this wide hold degrees up to 31, which most systems never pass.
const NARROWEST_FIELD: u32 = 6;

#[derive(Clone)]
pub struct Support {
    /// Where its monomials stand among all.
    pub monomials: Range<usize>,
    pub is_shared: bool,
}

#[derive(Clone, Copy)]
pub struct Shape {
    /// Where the leading monomial stands among all.
    pub lead: usize,
    pub support: usize,
    /// The length of the tail.
    pub len: usize,
}

pub struct Basis<'a> {
    pub(super) order: &'a TermOrder,
    /// Whether the order compares some degree first.
    is_graded: bool,
    is_homogeneous: bool,
    pub(super) packing: Packing,
    monomials: Vec<u64>,
    pub(super) supports: Vec<Support>,
    pub(super) shapes: Vec<Shape>,
    pub leads: Leads,
}

impl<'a> Basis<'a> {
    pub fn new(order: &'a TermOrder) -> Result<Self> {
        let packing = Packing::new(order, NARROWEST_FIELD)?;
        /// Elements to make room for, so that a small system never grows its lists.
        const ROOM: usize = 24;
        let leads = Leads::new(order.arity());
        Ok(Self {
            order,
            is_graded: order.grading().is_some(),
            is_homogeneous: true,
            packing,
            monomials: Vec::with_capacity(5 * ROOM),
            supports: Vec::with_capacity(ROOM),
            shapes: Vec::with_capacity(ROOM),
            leads,
        })
    }

    /// Adds a generator, given by its monomials in increasing order.
    pub fn push_generator(&mut self, monomials: &[&[u32]]) -> Result<Element> {
        let start = self.count();
        self.is_homogeneous &= monomials.iter().all(|monomial| degree(monomial) == degree(monomials[0]));
        for monomial in monomials {
            while !self.packing.pack(monomial, &mut self.monomials) {
                self.monomials.truncate(self.monomials.len() - self.packing.words());
                self.widen()?;
            }
        }
        let lead = self.count() - 1;
        self.supports.push(Support { monomials: start..lead, is_shared: false });
        Ok(self.push_shape(Shape { lead, support: self.supports.len() - 1, len: lead - start }))
    }

    /// Starts a support, to which the elements pushed next belong.
    pub(super) fn push_support<'m>(&mut self, monomials: impl Iterator<Item = &'m [u64]>, is_shared: bool) {
        let start = self.count();
        monomials.for_each(|monomial| match *monomial {
            [word] => self.monomials.push(word),
            _ => self.monomials.extend_from_slice(monomial),
        });
        self.supports.push(Support { monomials: start..self.count(), is_shared });
    }

    pub(super) fn push_element(&mut self, lead: &[u64], support: usize, len: usize) -> Element {
        self.monomials.extend_from_slice(lead);
        self.push_shape(Shape { lead: self.count() - 1, support, len })
    }

    fn push_shape(&mut self, shape: Shape) -> Element {
        self.shapes.push(shape);
        let words = self.packing.words();
        self.leads.push(self.packing.exponents(&self.monomials[shape.lead * words..][..words]))
    }

    /// Whether there is a degree in which no tail passes its lead.
    pub fn bounds_degrees(&self) -> bool {
        self.is_graded || self.is_homogeneous
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.monomials[..]) + self.shapes.len() * (size_of::<(Shape, Support)>() + 4 * self.order.arity())
    }

    fn count(&self) -> usize {
        self.monomials.len() / self.packing.words()
    }

    #[inline]
    pub(super) fn monomials(&self, places: Range<usize>) -> &[u64] {
        &self.monomials[places.start * self.packing.words()..places.end * self.packing.words()]
    }

    #[inline]
    pub(super) fn lead(&self, element: Element) -> &[u64] {
        let lead = self.shapes[element.index()].lead;
        self.monomials(lead..lead + 1)
    }

    /// Repacks every monomial into wider fields. This is the one place where exponents widen.
    pub fn widen(&mut self) -> Result<()> {
        let wider = self.packing.widened(self.order)?;
        let (mut monomials, mut exponents) = (Vec::with_capacity(self.count() * wider.words()), Vec::new());
        for packed in self.monomials.chunks_exact(self.packing.words()) {
            exponents.clear();
            exponents.extend(self.packing.exponents(packed));
            let fits = wider.pack(&exponents, &mut monomials);
            debug_assert!(fits);
        }
        (self.packing, self.monomials) = (wider, monomials);
        Ok(())
    }

    /// Puts 1 for the last variable of a homogeneous basis, whose order looks at that variable last.
    pub fn dehomogenise(&mut self) {
        let (words, arity) = (self.packing.words(), self.order.arity());
        self.monomials.chunks_exact_mut(words).for_each(|monomial| self.packing.erase(arity - 1, monomial));
        let mut leads = Leads::new(arity);
        for shape in &self.shapes {
            leads.push(self.packing.exponents(self.monomials(shape.lead..shape.lead + 1)));
        }
        // Each comes before its divisors, which then drop it.
        self.minimal().into_iter().rev().for_each(|element| leads.admit(element));
        (self.leads, self.is_homogeneous) = (leads, false);
    }

    /// The elements of the minimal basis, by increasing lead.
    pub fn minimal(&self) -> Vec<Element> {
        let mut elements: Vec<Element> = self.leads.minimal.iter_from(0).collect();
        self.sort(&mut elements);
        elements
    }

    pub fn sort(&self, elements: &mut [Element]) {
        elements.sort_by(|&a, &b| self.packing.compare(self.lead(a), self.lead(b)));
    }

    /// The elements of the minimal basis with a monomial in their tail that a lead divides.
    ///
    /// A tail is looked at only if a lesser lead came after it, or if it is not known to have been reduced when made.
    pub fn unreduced(&self, was_reduced: impl Fn(Element) -> bool) -> Vec<Element> {
        let elements: Vec<Element> = self.leads.minimal.iter_from(0).collect();
        let mut reduced_prefixes: Vec<Option<usize>> = vec![None; self.supports.len()];
        let (mut least_later, mut divisors) = (None, ElementSet::default());
        let mut unreduced = Vec::new();
        for &element in elements.iter().rev() {
            let (lead, shape) = (self.lead(element), self.shapes[element.index()]);
            if least_later.is_none_or(|least| self.packing.compare(lead, least).is_lt()) {
                least_later = Some(lead);
                if was_reduced(element) {
                    continue;
                }
            }
            let prefix = *reduced_prefixes[shape.support].get_or_insert_with(|| {
                let monomials = self.monomials(self.supports[shape.support].monomials.clone());
                let is_standard = |monomial: &&[u64]| {
                    if elements.len() <= FEW {
                        return !elements.iter().any(|&other| self.packing.divides(self.lead(other), monomial));
                    }
                    divisors.copy_from(&self.leads.minimal);
                    self.leads.retain_divisors(self.packing.exponents(monomial), &mut divisors);
                    divisors.first_from(0).is_none()
                };
                monomials.chunks_exact(self.packing.words()).take_while(is_standard).count()
            });
            if prefix < shape.len {
                unreduced.push(element);
            }
        }
        unreduced
    }

    /// Writes the quotient of a multiple of the element's lead by that lead.
    #[inline]
    pub(super) fn multiplier(&self, element: Element, multiple: &[u64], out: &mut Vec<u64>) {
        out.clear();
        match *multiple {
            [word] => out.push(word - self.monomials[self.shapes[element.index()].lead]),
            _ => out.extend(zip(multiple, self.lead(element)).map(|(a, b)| a - b)),
        }
    }
}

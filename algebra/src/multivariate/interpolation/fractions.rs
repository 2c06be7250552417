//! Rational functions in many variables, from their values, by Zippel's method (1979).
//!
//! The functions come in vectors, and those of one vector share a denominator. Each stage brings in a variable, while
//! the later ones stay at an anchor. The earlier ones run through the powers of a point, and on each line so fixed a
//! fraction in the new variable is reconstructed. The denominator of the stage before gives that fraction its scale.
//! What is left is to interpolate polynomials whose monomials in the earlier variables are known.

use std::collections::HashSet;
use std::iter::zip;

use super::points::{Point, Points};
use super::vandermonde;
use crate::arithmetic::structure::Domain;
use crate::control::error::{Error, Result};
use crate::control::{Progress, Run};
use crate::multivariate::sparse::{Sparse, Terms};
use crate::univariate::dense::{self, Dense};
use crate::univariate::euclid::{denominator, fraction_degrees};
use crate::univariate::nodes::Nodes;

/// Euclid's algorithm on a line takes quadratic time, and a sparse answer of such degree is better found exactly.
const GREATEST_NODES: usize = 1 << 14;

/// What stands for an answer that is past interpolating. The caller goes on in exact arithmetic.
pub const TOO_MANY_POINTS: Error = Error::TooLarge { limit: "the points of an interpolation" };

/// How many points are tried for one at which the known monomials all differ.
const RATIO_TRIES: usize = 64;

/// A stage with fewer values than this stays on the calling thread.
const PARALLEL_VALUES: usize = 20_000;

/// The values of all the vectors at one point.
type Values<D> = Vec<Dense<D>>;

/// Gives the values at a point with each of some nodes in place of one variable; none if any of them is bad.
pub type Probes<'a, D> =
    dyn Fn(&Point<D>, usize, &[<D as Domain>::Element]) -> Result<Option<Vec<Values<D>>>> + Sync + 'a;

/// The numerators of a vector of fractions, and then the least denominator that they share.
///
/// Terms increase in lex, and the denominator's last has the coefficient one.
pub struct SharedFractions<E>(pub Vec<Terms<E>>);

impl<E: Clone + Eq + Send + Sync> SharedFractions<E> {
    /// Probably the functions that the probes evaluate, in vectors of these lengths. None if the points are unlucky.
    pub fn interpolate<D: Domain<Element = E>>(
        points: &Points<'_, D>,
        arity: usize,
        lengths: &[usize],
        probes: &Probes<'_, D>,
        run: &Run,
    ) -> Result<Option<Vec<Self>>> {
        let domain = points.domain;
        let weights = Vec::from_iter((0..lengths.iter().copied().max().unwrap_or(0)).map(|_| points.any()));
        let one = Terms::from_parts(arity, vec![domain.one()], vec![0; arity]);
        let mut found = Vec::from_iter(lengths.iter().map(|_| Self(vec![one.clone()])));
        let anchor = &points.point(arity);
        for variable in 0..arity {
            let stage = Stage { domain, probes, weights: &weights, anchor, variable, run };
            let Some(next) = stage.extend(points, &found)? else { return Ok(None) };
            found = next;
        }
        let point = points.point(arity);
        let Some(values) = probes(&point, 0, &point.0[..1])? else { return Ok(None) };
        if !zip(&found, &values[0]).all(|(own, values)| own.at(domain, &point).as_ref() == Some(values)) {
            return Ok(None);
        }
        for Self(parts) in &mut found {
            let scale = domain.reciprocal(parts[parts.len() - 1].leading().expect("the denominator has a value").1);
            parts.iter_mut().for_each(|part| domain.scale(part.coefficients_mut(), &scale));
        }
        Ok(Some(found))
    }

    /// Every monomial of the numerators and the denominator, with its coefficient in the denominator.
    fn all_terms<D: Domain<Element = E>>(&self, domain: &D) -> Terms<E> {
        let (denominator, monomials) = (&self.0[self.0.len() - 1], self.0.iter().flat_map(Terms::monomials).collect());
        let (mut terms, mut own) = (Terms::new(denominator.arity()), denominator.iter().peekable());
        for monomial in increasing(monomials) {
            terms.push(
                monomial,
                own.next_if(|term| term.0 == monomial).map_or_else(|| domain.zero(), |term| term.1.clone()),
            );
        }
        terms
    }

    /// The value of each fraction; none at a pole.
    pub fn at<D: Domain<Element = E>>(&self, domain: &D, point: &Point<D>) -> Option<Vec<E>> {
        let value = |part: &Terms<E>| domain.dot(part.coefficients(), &point.monomials(domain, part, |_| true));
        let mut values = Vec::from_iter(self.0.iter().map(value));
        let scale = domain.inverse(&values.pop()?)?;
        domain.scale(&mut values, &scale);
        Some(values)
    }
}

fn increasing(mut monomials: Vec<&[u32]>) -> Vec<&[u32]> {
    monomials.sort();
    monomials.dedup();
    monomials
}

struct Stage<'a, D: Domain> {
    domain: &'a D,
    probes: &'a Probes<'a, D>,
    /// The combination of a vector with these has all its poles, and all its monomials. It is called the witness.
    weights: &'a [D::Element],
    anchor: &'a Point<D>,
    variable: usize,
    run: &'a Run<'a>,
}

/// What a stage knows of one vector before it starts.
struct Model<D: Domain> {
    /// As [`SharedFractions::all_terms`] gives them.
    terms: Sparse<D>,
    /// The value of each monomial at the point whose powers fix the lines.
    ratios: Vec<D::Element>,
    /// The value of the denominator where each line meets the anchor.
    scales: Vec<D::Element>,
    /// The degrees of the numerators and of the denominator in the new variable.
    degrees: [usize; 2],
}

impl<D: Domain> Stage<'_, D> {
    /// The fractions with the new variable. Until the last stage, the witness stands for all numerators.
    fn extend(
        &self,
        points: &Points<'_, D>,
        known: &[SharedFractions<D::Element>],
    ) -> Result<Option<Vec<SharedFractions<D::Element>>>> {
        let (domain, run) = (self.domain, self.run);
        let terms = Vec::from_iter(known.iter().map(|own| own.all_terms(domain)));
        let Some(ratio) = &(0..RATIO_TRIES).map(|_| points.point(self.variable)).find(|ratio| {
            terms.iter().all(|own| HashSet::<_>::from_iter(ratio.monomials(domain, own, |_| true)).len() == own.len())
        }) else {
            return Ok(None);
        };
        let line = |power: usize| {
            let earlier = ratio.0.iter().map(|base| domain.times_power(domain.one(), base, power as u32));
            Point(earlier.chain(self.anchor.0[self.variable..].iter().cloned()).collect())
        };
        let Some((nodes, first, degrees)) = self.first_line(points, &line(1), known.len())? else { return Ok(None) };
        let models = Vec::from_iter(zip(terms, degrees).map(|(own, degrees)| self.model(own, ratio, degrees)));
        let mut rules = Vec::from_iter((0..=nodes.len()).map(|_| None));
        for count in models.iter().flat_map(|own| [own.degrees[0] + 1, own.node_count()]) {
            if rules[count].is_none() {
                rules[count] = Some(Nodes::new(domain, &nodes[..count], run)?);
            }
        }

        // For each vector that needs it, the coefficients of its polynomials on the line with this number.
        let images = |number: usize| -> Result<Option<Vec<Dense<D>>>> {
            run.check()?;
            let count = models.iter().filter(|own| number < own.scales.len()).map(Model::node_count).max().unwrap_or(0);
            let fresh =
                if number > 0 { (self.probes)(&line(number + 1), self.variable, &nodes[..count])? } else { None };
            let Some(values) = fresh.as_ref().or((number == 0).then_some(&first)) else { return Ok(None) };
            let image = |(place, model): (usize, &Model<D>)| match model.scales.get(number) {
                Some(scale) => self.on_line(
                    model,
                    scale,
                    &Vec::from_iter(values.iter().map(|all| &all[place][..])),
                    &nodes,
                    &rules,
                ),
                None => Ok(Some(Vec::new())),
            };
            models.iter().enumerate().map(image).collect()
        };
        let lines = models.iter().map(|own| own.scales.len()).max().unwrap_or(0);
        let entries: usize = first[0].iter().map(Vec::len).sum();
        let threads = run.threads(lines * nodes.len() * entries >= PARALLEL_VALUES);
        run.report(Progress::Interpolating { parameter: self.variable, points: lines * nodes.len() });
        let width = |(own, values): (&Model<D>, &Dense<D>)| {
            own.scales.len() * (self.numerator_count(values.len()) + 1) * own.node_count()
        };
        let _held = run.reserve(|| 3 * zip(&models, &first[0]).map(width).sum::<usize>() * size_of::<D::Element>())?;
        let Some(mut images) = threads.map(0..lines, images)?.into_iter().collect::<Option<Vec<_>>>() else {
            return Ok(None);
        };

        let sums = |(place, own): (usize, &Model<D>)| {
            Vec::from_iter(images[..own.scales.len()].iter_mut().map(|line| std::mem::take(&mut line[place])))
        };
        let sums = Vec::from_iter(models.iter().enumerate().map(sums));
        let solved = threads.map(zip(&models, sums), |(model, sums)| {
            Ok(vandermonde::solve(domain, &model.ratios, &sums, run)?.map(|rows| self.polynomials(model, rows)))
        })?;
        Ok(solved.into_iter().collect())
    }

    fn is_last(&self) -> bool {
        self.variable + 1 == self.anchor.0.len()
    }

    fn numerator_count(&self, length: usize) -> usize {
        if self.is_last() { length } else { 1 }
    }

    /// Takes ever more nodes until every witness is a fraction with some to spare. It gives the nodes, the values there,
    /// and the degrees.
    #[allow(clippy::type_complexity)]
    fn first_line(
        &self,
        points: &Points<'_, D>,
        line: &Point<D>,
        count: usize,
    ) -> Result<Option<(Dense<D>, Vec<Values<D>>, Vec<[usize; 2]>)>> {
        let (domain, run) = (self.domain, self.run);
        let (mut nodes, mut values, mut degrees) = (Vec::new(), Vec::<Values<D>>::new(), vec![None; count]);
        while nodes.is_empty() || degrees.contains(&None) {
            if nodes.len() > GREATEST_NODES {
                return Err(TOO_MANY_POINTS);
            }
            let used: HashSet<_> = nodes.iter().collect();
            let Some(more) = points.distinct(nodes.len() / 3 + 4, |node| !used.contains(node)) else { return Ok(None) };
            let Some(fresh) = (self.probes)(line, self.variable, &more)? else { return Ok(None) };
            nodes.extend(more);
            values.extend(fresh);
            run.check_room(|| values.len() * values[0].iter().map(|own| size_of_val(&own[..])).sum::<usize>())?;
            let rule = Nodes::new(domain, &nodes, run)?;
            for (place, degrees) in degrees.iter_mut().enumerate().filter(|own| own.1.is_none()) {
                let witness = Vec::from_iter(values.iter().map(|all| domain.dot(self.weights, &all[place])));
                *degrees = fraction_degrees(domain, &rule.interpolate(&witness, run)?, &rule.tree.product, run)?;
            }
        }
        Ok(Some((nodes, values, degrees.into_iter().flatten().collect())))
    }

    fn model(&self, terms: Sparse<D>, ratio: &Point<D>, degrees: [usize; 2]) -> Model<D> {
        let domain = self.domain;
        let ratios = ratio.monomials(domain, &terms, |_| true);
        // One line more than there are monomials shows whether one is missing.
        let mut scales = vec![domain.zero(); ratios.len() + self.variable.min(1)];
        for (coefficient, ratio) in zip(terms.coefficients(), &ratios).filter(|term| !domain.is_zero(term.0)) {
            let mut term = coefficient.clone();
            for scale in &mut scales {
                term = domain.mul(&term, ratio);
                domain.add(scale, &term);
            }
        }
        Model { terms, ratios, scales, degrees }
    }

    /// The coefficients of each numerator and then of the denominator, given a vector's value at each node of a line.
    fn on_line(
        &self,
        model: &Model<D>,
        scale: &D::Element,
        values: &[&[D::Element]],
        nodes: &[D::Element],
        rules: &[Option<Nodes<'_, D>>],
    ) -> Result<Option<Dense<D>>> {
        let (domain, run, [above, below]) = (self.domain, self.run, model.degrees);
        let [long, short] =
            [model.node_count(), above + 1].map(|count| rules[count].as_ref().expect("each count has its rule"));
        let witness = Vec::from_iter(values[..model.node_count()].iter().map(|&own| domain.dot(self.weights, own)));
        let mut common = denominator(domain, &long.interpolate(&witness, run)?, &long.tree.product, above, run)?;
        let at_anchor = dense::evaluate(domain, &common, &self.anchor.0[self.variable]);
        let Some(inverse) = domain.inverse(&at_anchor).filter(|_| common.len() == below + 1) else { return Ok(None) };
        domain.scale(&mut common, &domain.mul(scale, &inverse));
        let factors = Vec::from_iter(nodes[..=above].iter().map(|node| dense::evaluate(domain, &common, node)));
        let (mut image, mut products) = (Vec::new(), Vec::with_capacity(above + 1));
        for place in 0..self.numerator_count(values[0].len()) {
            let own = zip(values, &witness)
                .map(|(all, witness)| all.get(place).filter(|_| self.is_last()).unwrap_or(witness));
            products.clear();
            products.extend(zip(&factors, own).map(|(factor, value)| domain.mul(factor, value)));
            image.extend(short.interpolate(&products, run)?);
            image.resize((place + 1) * (above + 1), domain.zero());
        }
        image.extend(common);
        Ok(Some(image))
    }

    /// The polynomials, given for each known monomial its coefficients in the layout of a line.
    fn polynomials(&self, model: &Model<D>, rows: Vec<Dense<D>>) -> SharedFractions<D::Element> {
        let [above, below] = model.degrees.map(|degree| degree + 1);
        let numerators = (rows[0].len() - below) / above;
        let mut parts = vec![Terms::new(self.anchor.0.len()); numerators + 1];
        for (monomial, row) in zip(model.terms.monomials(), rows) {
            for (place, value) in row.into_iter().enumerate().filter(|entry| !self.domain.is_zero(&entry.1)) {
                let part = (place / above).min(numerators);
                let slot = parts[part].push_blank(value);
                slot.copy_from_slice(monomial);
                slot[self.variable] = (place - part * above) as u32;
            }
        }
        SharedFractions(parts)
    }
}

impl<D: Domain> Model<D> {
    fn node_count(&self) -> usize {
        self.degrees[0] + self.degrees[1] + 1
    }
}

//! Isolates the real roots, with Descartes' rule of signs and bisection. Newton's method leaps towards a cluster.

use num_traits::Zero;

use super::bernstein::{Bernstein, Count, Leap};
use super::dyadic::{Dyadic, bits};
use super::root::Root;
use crate::arithmetic::number::Z;
use crate::control::error::Result;
use crate::control::{Progress, Run};

/// Below this degree, halving an interval takes less time than waking a thread.
const PARALLEL_DEGREE: usize = 64;

/// A leap costs several halvings, so one is tried only after this many have left the count of roots as it was.
const LEAST_STRIDE: i64 = 8;

/// The real roots of a squarefree polynomial of positive degree, increasing.
pub fn isolate(f: &[Z], run: &Run) -> Result<Vec<Root>> {
    let (degree, bound) = (f.len() - 1, root_bound(f));
    // Between its roots a polynomial is some 2^-degree of its size around them. Too little precision only costs time.
    let precision = degree as i64 + 128;
    let side = |sign: i64| Bernstein::new(f, Dyadic::new(sign, bound), precision, run);
    let mut waiting = vec![side(0)?, side(-1)?];
    let mut roots = Vec::from_iter(f[0].is_zero().then(|| Root::exact(Dyadic::new(0, 0))));

    let examine = |mut interval: Bernstein| match interval.count(f, run)? {
        Count::None => Ok((None, Vec::new())),
        Count::One => Ok((Some(Root::between(interval.start.clone(), interval.starts_negative())), Vec::new())),
        Count::Undecided => {
            if let Some(part) = closer(&mut interval, f, run)? {
                return Ok((None, vec![part]));
            }
            let halves = interval.halves(run)?;
            Ok((Some(halves[1].start.clone()).filter(|middle| middle.is_root_of(f)).map(Root::exact), halves.into()))
        }
    };
    let threads = run.threads(degree >= PARALLEL_DEGREE);
    let wave = if degree < PARALLEL_DEGREE { 1 } else { 2 * threads.count() };
    while !waiting.is_empty() {
        run.check_room(|| waiting.iter().map(Bernstein::bytes).sum())?;
        run.report(Progress::Roots { done: roots.len() });
        let intervals = waiting.split_off(waiting.len().saturating_sub(wave));
        for (root, parts) in threads.map(intervals, examine)? {
            roots.extend(root);
            waiting.extend(parts);
        }
    }
    roots.sort_by(Root::compare);
    Ok(roots)
}

/// A far shorter interval with the same roots, if they are a cluster and a leap finds one.
fn closer(interval: &mut Bernstein, f: &[Z], run: &Run) -> Result<Option<Bernstein>> {
    /// A part that is this many places longer than the cluster seldom cuts through it.
    const MARGIN: i64 = 8;
    let (mut has_missed, mut is_last) = (false, false);
    while interval.cluster.size > 0 && interval.cluster.stride >= LEAST_STRIDE {
        let stride = interval.cluster.stride;
        match interval.leap(f, run)? {
            Leap::Landed(mut part) => {
                if is_last {
                    part.cluster.stride = 0;
                }
                return Ok(Some(part));
            }
            // The longest leaps cost the most, so the first miss is followed by a guess at the last one that can land.
            Leap::Missed { reach } => {
                is_last = !std::mem::replace(&mut has_missed, true) && reach < stride;
                interval.cluster.stride = if is_last { (reach - MARGIN).max(0) } else { stride / 2 };
            }
        }
    }
    Ok(None)
}

/// An exponent of two that every root is strictly below in size, by Fujiwara's bound.
fn root_bound(f: &[Z]) -> i64 {
    let lead = bits(&f[f.len() - 1].0) - 1;
    let lower = f.iter().rev().zip(0..).skip(1).filter(|term| !term.0.is_zero());
    lower.map(|(coefficient, gap)| (bits(&coefficient.0) - lead + gap - 1).div_euclid(gap) + 1).max().unwrap_or(0)
}

//! Learn once, apply many times, in a run-time ring.

use std::fmt;
use std::sync::Arc;

use super::ring::with_context;
use super::{GroebnerBasis, Ideal, Ring};
use crate::control::error::{Error, or_panic};
use crate::control::{Options, Run};
use crate::groebner::{LearnedTrace, by_trace, learn};

/// The matrices that led to one ideal's basis, to solve others of its ring as [the typed form](crate::Trace) does.
///
/// ```
/// use algebra::dynamic::Ideal;
/// let system = |a: i32| format!("x, y \n 32003 \n x^2 + {a}*y^2 - 1, x*y - 3").parse::<Ideal>();
///
/// let trace = system(1234)?.learn_trace();
/// assert_eq!(trace.apply(&system(2)?)?, system(2)?.groebner_basis());
/// # Ok::<(), algebra::Error>(())
/// ```
#[derive(Clone)]
pub struct Trace {
    ring: Ring,
    learned: Arc<LearnedTrace>,
}

impl Ideal {
    /// Records the way to this ideal's basis, for [`Trace::apply`].
    ///
    /// # Panics
    /// As [`groebner_basis`](Self::groebner_basis) does.
    #[track_caller]
    pub fn learn_trace(&self) -> Trace {
        or_panic(self.try_learn_trace(&Options::default()))
    }

    /// As [`learn_trace`](Self::learn_trace), with settings and limits, and an error in place of a panic.
    pub fn try_learn_trace(&self, options: &Options) -> Result<Trace, Error> {
        let ring = &self.ring;
        let learned = with_context!(ring, |context| learn(
            context,
            &ring.view_all(context, &self.generators)?,
            &Run::new(options)
        ))?;
        Ok(Trace { ring: ring.clone(), learned: Arc::new(learned) })
    }
}

impl Trace {
    /// The ring in which it was learnt.
    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    /// The reduced basis of an instance in the same ring, or [`Error::TraceMismatch`] if it does not fit.
    pub fn apply(&self, instance: &Ideal) -> Result<GroebnerBasis, Error> {
        self.try_apply(instance, &Options::default())
    }

    /// As [`apply`](Self::apply), with settings and limits.
    pub fn try_apply(&self, instance: &Ideal, options: &Options) -> Result<GroebnerBasis, Error> {
        let (ring, run) = (&self.ring, Run::new(options));
        if instance.ring != *ring {
            return Err(ring.differs_from(&instance.ring, "trace and the ideal"));
        }
        with_context!(ring, |context| {
            let elements = by_trace(context, &ring.view_all(context, &instance.generators)?, &self.learned, &run)?;
            Ok(GroebnerBasis::from_run(ring, context, elements, &run))
        })
    }
}

impl fmt::Debug for Trace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Trace").field("ring", &self.ring).finish_non_exhaustive()
    }
}

//! The points of a typed system in a finite field, one at a time.

use super::Solution;
use super::methods::{multiplicity, names};
use crate::arithmetic::structure::FiniteField;
use crate::control::error::{Error, or_panic};
use crate::control::{Options, Run};
use crate::ideals::solve::Walk;
use crate::typed::ideal::Ideal;
use crate::typed::polynomial::Polynomial;
use crate::typed::polynomial::storage::context;

impl<P: Polynomial> Ideal<P> {
    /// The points in the finite field itself, one at a time, of a system of any dimension.
    ///
    /// Each comes once. Their sequence is the same on every run, but is not sorted. Free variables take each value of the
    /// field in turn, so in a large field a system with few points can take very long to give the next.
    ///
    /// ```
    /// use algebra::prelude::*;
    /// ring!(R = Fp<101>[x, y]);
    ///
    /// let circle = ideal!(R: #x^2 + #y^2 = 1);
    /// assert_eq!(circle.points().next().unwrap().to_string(), "x = 1, y = 0");
    /// assert_eq!(circle.points().count(), 100);
    /// ```
    ///
    /// # Panics
    /// Where [`solutions`](Self::solutions) would pass a fixed limit.
    pub fn points(&self) -> impl Iterator<Item = Solution<P, P::Coeff>> + use<P>
    where
        P::Coeff: FiniteField,
    {
        self.try_points(&Options::new()).map(or_panic)
    }

    /// Like [`points`](Self::points), with options such as a seed, a proof or a time limit. An error is the last item.
    pub fn try_points(&self, options: &Options) -> impl Iterator<Item = Result<Solution<P, P::Coeff>, Error>> + use<P>
    where
        P::Coeff: FiniteField,
    {
        let (options, names) = (options.clone(), names::<P>());
        let multiplicity = multiplicity(self.generators(), false, &Run::new(&options));
        let mut walk = self.with_storage(|equations| Walk::new(&context::<P>(), equations));
        std::iter::from_fn(move || {
            Some(walk.next(&Run::new(&options))?.map(|point| Solution::new(&names, point, multiplicity.clone())))
        })
    }
}

//! The elements of an extension, written as polynomials in its generator.

use std::borrow::Cow;
use std::fmt::{self, Write};

use crate::arithmetic::structure::Domain;
use crate::multivariate::monomial::TermOrder;
use crate::multivariate::sparse::PolyRing;
use crate::text::Printer;
use crate::univariate::extension::Notation;

/// The name of the generator.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Named<'a>(pub Cow<'a, str>);

impl Notation for Named<'_> {
    fn write<D: Domain>(&self, base: &D, out: &mut impl Write, a: &[D::Element]) -> fmt::Result {
        // A constant needs no brackets, but it needs braces if the field below uses the same name.
        if let [constant] = a
            && let text = base.spell(constant)
            && !text.contains(&*self.0)
        {
            return out.write_str(&text);
        }
        let line = PolyRing { domain: base.clone(), monomials: &TermOrder::lex(1) };
        Printer::new(base, &[&self.0]).write(out, &line.spread(a, 0))
    }
}

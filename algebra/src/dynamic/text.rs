//! Run-time polynomials as text. The work is not generic in the marker, so that it is compiled with the library.

use std::fmt;

use super::marker::Sealed;
use super::storage::{RunTimeField, Storage, with_context};
use super::{Any, Fields, Poly, Ring};
use crate::arithmetic::number::Q;
use crate::control::error::ParseError;
use crate::fields::{Kind, Level, Parameters, Value, read_element};
use crate::multivariate::sparse::Terms;
use crate::text::{Budget, Parser, PrintedReader, Printer, signed};

impl<K: Fields> Ring<K> {
    /// Reads a polynomial, or an equation as its left side less its right.
    ///
    /// The generators of the field go by their names, and any element of the field can divide.
    ///
    /// ```
    /// use algebra::dynamic::{Order, Ring};
    ///
    /// let ring = Ring::new(["x", "y"], 0, Order::Grevlex)?;
    /// assert_eq!(ring.parse("(x + 1)^2 = y")?.to_string(), "x^2 + 2*x - y + 1");
    /// # Ok::<(), algebra::Error>(())
    /// ```
    ///
    /// # Errors
    /// A [`ParseError`] with the place and the cause.
    pub fn parse(&self, text: &str) -> Result<Poly<K>, ParseError> {
        Ok(self.clone().into_any().read_single(text)?.moved_to(self))
    }
}

/// With `{:-}`, a residue modulo p is written with its sign, between -p/2 and p/2. With `{:#}`, a quotient of
/// polynomials in parameters over Q is written with integers, as `k/(2*k^2 + 1)`, and not with a monic denominator.
impl<K: Fields> fmt::Display for Poly<K> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.ring.clone().into_any().write(out, &self.storage)
    }
}

impl<K: Fields> fmt::Debug for Poly<K> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}

impl Ring<Any> {
    fn read_single(&self, text: &str) -> Result<Poly<Any>, ParseError> {
        type K = Any;
        if let Some(f) = self.read_printed([text]).and_then(|mut all| all.pop()) {
            return Ok(f);
        }
        with_context!(self, |context| {
            let coefficient = |text: &str| context.domain.read(text);
            Ok(self.wrap(context, Parser::new(context, self.variables(), &coefficient, text, 0).single()?))
        })
    }

    /// The polynomials of a system file, from a byte offset.
    pub(super) fn read_list(&self, text: &str, start: usize) -> Result<Vec<Poly<Any>>, ParseError> {
        type K = Any;
        if let Some(all) = self.read_printed(entries(&text[start..])) {
            return Ok(all);
        }
        with_context!(self, |context| {
            let coefficient = |text: &str| context.domain.read(text);
            Parser::new(context, self.variables(), &coefficient, text, start).list(|terms| self.wrap(context, terms))
        })
    }

    /// The polynomials, if each text is as it prints. The parser would evaluate their coefficients within its budget,
    /// which a long rational function passes. It reads the numbers of Q and the prime fields without arithmetic.
    fn read_printed<'t>(&self, texts: impl IntoIterator<Item = &'t str>) -> Option<Vec<Poly<Any>>> {
        self.field().base()?;
        let (context, coefficient) =
            (&self.context(self.field().clone()), |text: &str| read_element(self.field(), text));
        let (reader, texts) = (PrintedReader::new(context, self.variables(), &coefficient), Vec::from_iter(texts));
        let mut budget = Budget::for_text(texts.iter().map(|text| text.len()).sum());
        let read = |text: &str| {
            let terms = if text == "0" { context.zero() } else { reader.polynomial(text)? };
            budget.occupy((terms.len() * (size_of::<Value>() + size_of::<u32>() * context.arity())) as u64).ok()?;
            Some(self.wrap(context, terms))
        };
        texts.into_iter().map(read).collect()
    }

    /// The same fractions, which are then fit only to be printed. None unless the field is Q with parameters.
    fn with_integers(&self, storage: &Storage) -> Option<Storage> {
        let Storage::Other(terms) = storage else { return None };
        let Kind::Functions(Parameters { base, .. }) = self.field().kind() else { return None };
        let cleared = |value: &Value| {
            let parts = <[Terms<Value>; 2]>::view(value);
            if parts[1].is_constant() {
                return value.clone();
            }
            let mut integers =
                Q::clear_denominators(parts.iter().flat_map(Terms::coefficients).map(Q::view)).1.into_iter();
            parts
                .each_ref()
                .map(|part| part.map(|_| Q::from(integers.next().expect("each fraction has one")).wrap()))
                .wrap()
        };
        (*base.kind() == Kind::Rationals).then(|| Storage::Other(terms.map(cleared)))
    }

    fn write(&self, out: &mut fmt::Formatter<'_>, storage: &Storage) -> fmt::Result {
        type K = Any;
        let cleared = out.alternate().then(|| self.with_integers(storage)).flatten();
        let storage = cleared.as_ref().unwrap_or(storage);
        let plain = fmt::from_fn(|out| {
            with_context!(self, |context| {
                Printer::new(&context.domain, self.variables())
                    .write(out, context.domain.view(storage).ok_or(fmt::Error)?)
            })
        });
        if !out.sign_minus() {
            return fmt::Display::fmt(&plain, out);
        }
        out.write_str(&signed(&plain.to_string(), &self.characteristic(), |name| {
            self.variables().iter().any(|own| own == name)
        }))
    }
}

/// What stands between the commas that end lines.
fn entries(text: &str) -> impl Iterator<Item = &str> {
    text.split(",\n").flat_map(|part| part.split(",\r\n")).map(str::trim)
}

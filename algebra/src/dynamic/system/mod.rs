//! System files, in msolve's format.

mod header;

use std::fmt;
use std::str::FromStr;

use super::ring::with_context;
use super::{GroebnerBasis, Ideal, Poly, Ring};
use crate::control::error::ParseError;
use crate::text::{Parser, decode};

impl Ideal {
    /// Reads a system file as it was saved: in UTF-8, UTF-16 or Latin-1, with or without a byte-order mark.
    ///
    /// ```
    /// use algebra::dynamic::Ideal;
    ///
    /// let ideal = Ideal::from_bytes(b"# Gr\xf6bner\r\nx, y\r\n0\r\nx\xb2 = 3y")?;
    /// assert_eq!(ideal.generators()[0].to_string(), "x^2 - 3*y");
    /// # Ok::<(), algebra::ParseError>(())
    /// ```
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, ParseError> {
        decode(bytes).parse()
    }
}

impl FromStr for Ideal {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let (ring, start) = header::read(text)?;
        let generators = with_context!(ring, |context| {
            Parser::new(context, ring.variables(), |_| None, text, start).list(|terms| ring.wrap(context, terms))?
        });
        Ok(Ideal { ring, generators })
    }
}

impl fmt::Display for Ideal {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_system(out, &self.ring, &self.generators)
    }
}

impl fmt::Display for GroebnerBasis {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_system(out, &self.ring, &self.elements)
    }
}

fn write_system(out: &mut fmt::Formatter<'_>, ring: &Ring, polynomials: &[Poly]) -> fmt::Result {
    write!(out, "{}\n{}", ring.variables().join(","), ring.characteristic())?;
    if polynomials.is_empty() {
        // msolve refuses a file without a polynomial.
        return out.write_str("\n0");
    }
    for (place, f) in polynomials.iter().enumerate() {
        write!(out, "{}\n{f}", if place == 0 { "" } else { "," })?;
    }
    Ok(())
}

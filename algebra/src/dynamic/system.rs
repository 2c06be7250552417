//! System files, in msolve's format.

use std::fmt;
use std::str::FromStr;

use rayon::prelude::*;

use super::ring::{objection_to_characteristic, objection_to_names, with_context};
use super::{GroebnerBasis, Ideal, Order, Poly, Ring};
use crate::error::ParseError;
use crate::text::Parser;

impl FromStr for Ideal {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        // Every part is a slice of the text.
        let offset = |part: &str| part.as_ptr().addr() - text.as_ptr().addr();
        let error = |part: &str, cause: String| ParseError::at(text, offset(part), cause);
        let mut lines = text.split(['\n', '\r']).map(str::trim).filter(|line| !line.is_empty());

        let header = lines.next().ok_or_else(|| error(text, "the file is empty".into()))?;
        let names: Vec<&str> = header.strip_suffix(',').unwrap_or(header).split(',').map(str::trim).collect();
        if let Some((place, objection)) = objection_to_names(&names) {
            return Err(error(names[place], objection));
        }
        let line = lines
            .next()
            .ok_or_else(|| error(&header[header.len()..], "the characteristic must follow on the next line".into()))?;
        let characteristic =
            line.parse().map_err(|_| error(line, "expected the characteristic: 0, or a prime below 2^64".into()))?;
        if let Some(objection) = objection_to_characteristic(characteristic) {
            return Err(error(line, objection));
        }
        let ring =
            Ring::new(names, characteristic, Order::Grevlex).map_err(|fault| error(header, fault.to_string()))?;
        let generators = with_context!(ring, |context| {
            let polynomials =
                Parser::new(context, ring.variables(), |_| None, text, offset(line) + line.len()).list()?;
            polynomials.into_iter().map(|terms| ring.wrap(context, terms)).collect()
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
    /// Fewer terms than this print in less time than threads take to start.
    const PARALLEL_TERMS: usize = 1000;
    write!(out, "{}\n{}", ring.variables().join(","), ring.characteristic())?;
    if polynomials.is_empty() {
        // msolve refuses a file without a polynomial.
        return out.write_str("\n0");
    }
    let is_large = polynomials.iter().map(Poly::term_count).sum::<usize>() >= PARALLEL_TERMS;
    let threads = if is_large { rayon::current_num_threads() } else { 1 };
    let mut separator = "\n";
    for batch in polynomials.chunks(4 * threads) {
        let mut line = |f: &dyn fmt::Display| write!(out, "{}{f}", std::mem::replace(&mut separator, ",\n"));
        if threads > 1 {
            batch.par_iter().map(Poly::to_string).collect::<Vec<_>>().iter().try_for_each(|text| line(text))?;
        } else {
            batch.iter().try_for_each(|f| line(f))?;
        }
    }
    Ok(())
}

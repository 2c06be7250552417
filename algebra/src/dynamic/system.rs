//! System files, in msolve's format.

use std::fmt;
use std::str::FromStr;

use rayon::prelude::*;

use super::ring::{objection_to_characteristic, objection_to_names, with_context};
use super::{GroebnerBasis, Ideal, Order, Poly, Ring};
use crate::error::{LINE_BREAKS, ParseError};
use crate::text::{Parser, decode, is_blank, quoted};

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
        let (ring, start) = read_header(text)?;
        let generators = with_context!(ring, |context| {
            Parser::new(context, ring.variables(), |_| None, text, start).list(|terms| ring.wrap(context, terms))?
        });
        Ok(Ideal { ring, generators })
    }
}

/// The ring, and the offset of the end of the characteristic's line.
fn read_header(text: &str) -> Result<(Ring, usize), ParseError> {
    // Every part is a slice of the text.
    let offset = |part: &str| part.as_ptr().addr() - text.as_ptr().addr();
    let error = |part: &str, cause: String| ParseError::at(text, offset(part), cause);
    let uncommented = text.split(LINE_BREAKS).map(|line| line.split('#').next().unwrap_or(line).trim_matches(is_blank));
    let mut lines = uncommented.filter(|line| !line.is_empty()).peekable();

    let first = lines.next().ok_or_else(|| {
        error(text, if text.contains('#') { "the file is empty but for comments" } else { "the file is empty" }.into())
    })?;
    let (mut line, mut names) = (first, Vec::from_iter(names_in(first)));
    while line.ends_with(',')
        && let Some(more) = lines.next_if(|next| next.starts_with(|c: char| c == '_' || c.is_alphabetic()))
    {
        names.extend(names_in(more));
        line = more;
    }
    if let Some((place, objection)) = objection_to_names(&names) {
        let is_no_list = first.contains(['+', '-', '*', '^', '=']) || first.starts_with(|c: char| c.is_ascii_digit());
        let advice = if is_no_list { ": a file starts with its variables, such as `x, y`" } else { "" };
        return Err(error(names[place], objection + advice));
    }
    let line = lines
        .next()
        .ok_or_else(|| error(&line[line.len()..], "the characteristic must follow on the next line".into()))?;
    let characteristic = read_characteristic(without_last_commas(line)).map_err(|cause| error(line, cause))?;
    let ring = Ring::new(names, characteristic, Order::Grevlex).map_err(|fault| error(first, fault.to_string()))?;
    let rest = &text[offset(line)..];
    Ok((ring, offset(line) + rest.find(LINE_BREAKS).unwrap_or(rest.len())))
}

fn without_last_commas(line: &str) -> &str {
    line.trim_end_matches(|c| c == ',' || is_blank(c))
}

/// The names between commas or spaces. Two commas with nothing between them give an empty name.
fn names_in(line: &str) -> impl Iterator<Item = &str> {
    without_last_commas(line).split(',').flat_map(|entry| {
        let entry = entry.trim_matches(is_blank);
        entry.split(is_blank).filter(move |name| !name.is_empty() || entry.is_empty())
    })
}

fn read_characteristic(line: &str) -> Result<u64, String> {
    if line.is_empty() || !line.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err("expected the characteristic, in digits on a line of its own: 0 or a prime".into());
    }
    let characteristic = line
        .parse()
        .map_err(|_| format!("the characteristic {} passes the limit: it must be below 2^64", quoted(line)))?;
    objection_to_characteristic(characteristic).map_or(Ok(characteristic), Err)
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

//! Singular's answers, as typed values.

use num_traits::ToPrimitive;

use super::error::{Result, SingularError};
use super::ring;
use crate::arithmetic::number::Z;
use crate::typed::ideal::Ideal;
use crate::typed::polynomial::Polynomial;

/// What an answer in the ring `P` can be read as.
///
/// | Rust | Singular |
/// |---|---|
/// | `P` | `poly`, `number`, `int`, `bigint` |
/// | `Z`, `i64` | `int`, `bigint` |
/// | `Ideal<P>` | `ideal`, without its zero generators |
/// | `Vec<T>` | `list`, `ideal`, `vector`, `intvec`, `bigintvec`; a `module` by its generators; a matrix by its rows |
/// | `(A, B)` | any of those with two items |
pub trait Reply<P>: sealed::Read<P> {}

impl<P, T: sealed::Read<P>> Reply<P> for T {}

mod sealed {
    pub trait Read<P>: Sized {
        fn read(lines: &mut super::Lines<'_>) -> super::Result<Self>;
    }
}
use sealed::Read;

/// The lines of an answer that are still to be read.
pub struct Lines<'a>(std::str::Lines<'a>);

impl<'a> Lines<'a> {
    /// What follows the tag on the next line of the answer. Lines with no `@` are a library's chatter.
    fn next(&mut self, tag: &str) -> Result<&'a str> {
        let line = self.0.find_map(|line| line.strip_prefix('@')).unwrap_or("end");
        match line.split_once(' ').unwrap_or((line, "")) {
            (found, rest) if found == tag => Ok(rest),
            ("other", kind) => Err(unexpected(format!("its type `{kind}` has no counterpart here"))),
            (found, _) => Err(unexpected(format!("found `{found}` where `{tag}` was expected"))),
        }
    }

    fn length(&mut self) -> Result<usize> {
        let text = self.next("list")?;
        text.parse().map_err(|_| unexpected(format!("`{text}` is not a length")))
    }
}

fn unexpected(cause: String) -> SingularError {
    SingularError::UnexpectedReply(cause)
}

/// The one value in the output of a script that ends by printing `@end`.
pub fn read<P, T: Reply<P>>(output: &str) -> Result<T> {
    let mut lines = Lines(output.lines());
    let value = T::read(&mut lines)?;
    lines.next("end").map(|_| value)
}

impl<P: Polynomial> Read<P> for P {
    fn read(lines: &mut Lines<'_>) -> Result<P> {
        ring::read(lines.next("scalar")?)
    }
}

impl<P: Polynomial> Read<P> for Z {
    fn read(lines: &mut Lines<'_>) -> Result<Z> {
        lines.next("scalar")?.parse().map_err(|error| unexpected(format!("{error}")))
    }
}

impl<P: Polynomial> Read<P> for i64 {
    fn read(lines: &mut Lines<'_>) -> Result<i64> {
        let integer = <Z as Read<P>>::read(lines)?;
        integer.to_i64().ok_or_else(|| unexpected(format!("{integer} does not fit an `i64`")))
    }
}

impl<P: Polynomial> Read<P> for Ideal<P> {
    fn read(lines: &mut Lines<'_>) -> Result<Self> {
        Ok(<Vec<P> as Read<P>>::read(lines)?.into_iter().filter(|f| !f.is_zero()).collect())
    }
}

impl<P: Polynomial, T: Read<P>> Read<P> for Vec<T> {
    fn read(lines: &mut Lines<'_>) -> Result<Self> {
        (0..lines.length()?).map(|_| T::read(lines)).collect()
    }
}

impl<P: Polynomial, A: Read<P>, B: Read<P>> Read<P> for (A, B) {
    fn read(lines: &mut Lines<'_>) -> Result<Self> {
        match lines.length()? {
            2 => Ok((A::read(lines)?, B::read(lines)?)),
            length => Err(unexpected(format!("found {length} items where a pair was expected"))),
        }
    }
}

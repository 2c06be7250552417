//! Why Singular gave no answer.

use std::io;
use std::path::PathBuf;

use crate::control::error::Error;

/// Why Singular gave no answer.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum SingularError {
    /// The program could not be started.
    #[error("cannot start `{}`: {cause}; is Singular installed?", program.display())]
    NotStarted {
        /// The program that was tried.
        program: PathBuf,
        /// What the system said.
        cause: io::Error,
    },
    /// Singular reported an error, warned that its answer may be wrong, or ended abnormally.
    #[error("Singular failed: {0}")]
    Failed(String),
    /// The time ran out or the token was cancelled, and the process was killed.
    #[error("Singular was stopped: {0}")]
    Stopped(Error),
    /// The name of a function or a library is not an identifier.
    #[error("{0:?} is not a name: it must be an ASCII letter, then letters, digits and underscores")]
    InvalidName(String),
    /// Singular cannot represent the ring or a value.
    #[error("Singular cannot take {0}")]
    Unsupported(&'static str),
    /// The answer is not of the type that was asked for.
    #[error("cannot read Singular's answer: {0}")]
    UnexpectedReply(String),
}

pub(super) type Result<T> = std::result::Result<T, SingularError>;

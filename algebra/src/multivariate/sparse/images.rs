//! The images of variables, when they are given one at a time and in any sequence.

use crate::control::error::{Error, Result};

/// An image for some of the variables, and the names for messages.
pub struct Images<T, N> {
    images: Vec<Option<T>>,
    name: N,
}

impl<T, N: Fn(usize) -> String> Images<T, N> {
    /// From pairs of a position and an image. It fails if a variable comes twice.
    pub fn new(arity: usize, name: N, pairs: impl IntoIterator<Item = (usize, T)>) -> Result<Self> {
        let mut images = Vec::from_iter((0..arity).map(|_| None));
        for (position, image) in pairs {
            if images[position].replace(image).is_some() {
                return Err(Error::InvalidInput(format!("the variable `{}` is given two values", name(position))));
            }
        }
        Ok(Self { images, name })
    }

    /// The image of each variable. It fails if one was left out.
    pub fn complete(self) -> Result<Vec<T>> {
        let missing =
            |position| Error::InvalidInput(format!("the variable `{}` is given no value", (self.name)(position)));
        self.images.into_iter().enumerate().map(|(position, image)| image.ok_or_else(|| missing(position))).collect()
    }

    /// The image of each variable, with a default for those that were left out.
    pub fn or_else(self, default: impl Fn(usize) -> T) -> Vec<T> {
        self.images
            .into_iter()
            .enumerate()
            .map(|(position, image)| image.unwrap_or_else(|| default(position)))
            .collect()
    }
}

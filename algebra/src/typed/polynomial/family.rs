//! Where the variables of a declared ring stand: runs of single names, and families such as `a[1..=2, 1..=3]`.

use std::borrow::Cow;
use std::iter::zip;

use num_traits::ToPrimitive;

use super::objection::Objection;
use crate::arithmetic::number::Z;

/// The most variables of a ring that is a type.
const MOST_VARIABLES: usize = 1024;

/// The range of one index, as it was written.
#[derive(Clone, Copy)]
pub struct Indices {
    /// The least index.
    pub first: usize,
    /// What follows `..` or `..=`.
    pub bound: usize,
    /// Whether the bound is an index too.
    pub is_inclusive: bool,
}

impl Indices {
    const fn count(&self) -> usize {
        match self.bound.checked_sub(self.first) {
            Some(difference) => difference.saturating_add(self.is_inclusive as usize),
            None => 0,
        }
    }

    /// The greatest index.
    pub const fn last(&self) -> usize {
        self.bound.saturating_sub(!self.is_inclusive as usize)
    }

    const fn contains(&self, index: usize) -> bool {
        self.first <= index && index - self.first < self.count()
    }
}

/// A stretch of the list of a ring's variables.
pub enum Part {
    /// Variables without indices.
    Names(&'static [&'static str]),
    /// A name, and the range of each of its indices. The last index runs fastest.
    Family(&'static str, &'static [Indices]),
}

impl Part {
    /// The number of variables.
    pub const fn count(&self) -> usize {
        let mut ranges = match *self {
            Self::Names(names) => return names.len(),
            Self::Family(_, ranges) => ranges,
        };
        let mut count = 1usize;
        while let [range, rest @ ..] = ranges {
            (count, ranges) = (count.saturating_mul(range.count()), rest);
        }
        count
    }
}

/// The number of variables before the part at this place.
pub const fn start_of(parts: &[Part], place: usize) -> usize {
    let (mut before, mut start) = (parts.split_at(place).0, 0usize);
    while let [part, rest @ ..] = before {
        (start, before) = (start.saturating_add(part.count()), rest);
    }
    start
}

/// The number of variables. It fails if a family is empty, or if there are too many.
#[track_caller]
pub const fn arity_of(parts: &[Part]) -> usize {
    let mut place = 0;
    while place < parts.len() {
        if parts[place].count() == 0 {
            Family::at(parts, place).describe(Objection::EMPTY).text(" holds no variable: count upwards").raise();
        }
        place += 1;
    }
    let arity = start_of(parts, parts.len());
    assert!(
        arity <= MOST_VARIABLES,
        "a ring that is a type has at most 1024 variables: use `algebra::dynamic` for more"
    );
    arity
}

/// The name of the variable at a position.
pub fn name_at(parts: &'static [Part], mut position: usize) -> Cow<'static, str> {
    for part in parts {
        match *part {
            _ if position >= part.count() => position -= part.count(),
            Part::Names(names) => return names[position].into(),
            Part::Family(name, ranges) => {
                let (mut text, mut stride) = (name.to_owned(), part.count());
                for (place, range) in ranges.iter().enumerate() {
                    stride /= range.count();
                    text.push(if place == 0 { '[' } else { ',' });
                    text += &(range.first + position / stride % range.count()).to_string();
                }
                return (text + "]").into();
            }
        }
    }
    panic!("the ring has no variable at this position")
}

/// A family in its ring.
#[derive(Clone, Copy)]
pub struct Family {
    name: &'static str,
    ranges: &'static [Indices],
    /// The position of its first member.
    start: usize,
}

impl Family {
    /// The family that is the part at this place.
    pub const fn at(parts: &[Part], place: usize) -> Self {
        let Part::Family(name, ranges) = parts[place] else { panic!("this part is not a family") };
        Self { name, ranges, start: start_of(parts, place) }
    }

    /// Fails unless the index at this place can have this value.
    #[track_caller]
    pub const fn check(&self, place: usize, index: usize) {
        if !self.ranges[place].contains(index) {
            self.refuse(Objection::EMPTY.text("the index ").number(index as u64));
        }
    }

    /// The position of the member with these indices.
    #[track_caller]
    pub const fn position(&self, indices: &[usize]) -> usize {
        let (mut offset, mut place) = (0, 0);
        while place < indices.len() {
            self.check(place, indices[place]);
            offset = offset * self.ranges[place].count() + (indices[place] - self.ranges[place].first);
            place += 1;
        }
        self.start + offset
    }

    /// Like [`position`](Self::position), for indices that were computed, and so may be any integers.
    #[track_caller]
    pub fn locate<const RANK: usize>(&self, indices: [Z; RANK]) -> usize {
        let mut words = [0; RANK];
        for (word, index) in zip(&mut words, &indices) {
            match index.to_usize() {
                Some(index) => *word = index,
                None => self.refuse(Objection::EMPTY.text("the index ").text(&index.to_string())),
            }
        }
        self.position(&words)
    }

    /// The position of the member that is at this offset in a family with other ranges.
    const fn position_of_member(&self, ranges: &[Indices], mut offset: usize) -> usize {
        let (mut position, mut stride, mut place) = (self.start, 1, ranges.len());
        while place > 0 {
            place -= 1;
            let index = ranges[place].first + offset % ranges[place].count();
            self.check(place, index);
            position += stride * (index - self.ranges[place].first);
            (offset, stride) = (offset / ranges[place].count(), stride * self.ranges[place].count());
        }
        position
    }

    #[track_caller]
    const fn refuse(&self, index: Objection) -> ! {
        self.describe(index.text(" is outside ")).raise()
    }

    const fn describe(&self, start: Objection) -> Objection {
        let (mut message, mut place) = (start.text("the family `").text(self.name), 0);
        while place < self.ranges.len() {
            let Indices { first, bound, is_inclusive } = self.ranges[place];
            message = message.text(if place == 0 { "[" } else { ", " }).number(first as u64);
            message = message.text(if is_inclusive { "..=" } else { ".." }).number(bound as u64);
            place += 1;
        }
        message.text("]`")
    }
}

/// Where a part of one ring stands in another.
pub enum Image {
    /// The position of each name.
    Names(&'static [usize]),
    /// The family of the same name.
    Family(Family),
}

/// The position in another ring of each of the `N` variables of these parts.
pub const fn positions_of<const N: usize>(parts: &[Part], images: &[Image]) -> [usize; N] {
    let (mut positions, mut place) = ([0; N], 0);
    while place < parts.len() {
        let (start, count, mut offset) = (start_of(parts, place), parts[place].count(), 0);
        while offset < count {
            positions[start + offset] = match (&images[place], &parts[place]) {
                (Image::Names(own), _) => own[offset],
                (Image::Family(family), Part::Family(_, ranges)) => family.position_of_member(ranges, offset),
                (Image::Family(_), Part::Names(_)) => panic!("only a family maps to a family"),
            };
            offset += 1;
        }
        place += 1;
    }
    positions
}

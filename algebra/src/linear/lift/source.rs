//! Where the images of one lifting come from: a checkpoint, another rank, or a replay.

use std::time::{Duration, Instant};

use super::image::Image;
use super::primes::Reduction;
use crate::control::error::Result;
use crate::control::images::{Exchange, key_of};
use crate::control::{Run, Threads};

/// A rank waits this long for the others, and twice as long as its own share took.
const LEAST_PATIENCE: Duration = Duration::from_millis(50);

/// How often it looks at the limits while it waits.
const LOOK: Duration = Duration::from_millis(20);

/// The image modulo a prime; none if the prime is unlucky.
type Replay<'a> = dyn Fn(&Reduction) -> Result<Option<Image>> + Sync + 'a;

pub struct Source<'a> {
    /// The first image tells this lifting from any other.
    key: u64,
    /// How many images have been asked for. They go to the ranks in turn.
    count: usize,
    threads: Threads,
    run: &'a Run<'a>,
}

impl<'a> Source<'a> {
    pub fn new(first: &Image, threads: Threads, run: &'a Run<'a>) -> Self {
        let needs_key = run.options.checkpoint.is_some() || run.options.exchange.is_some();
        Self { key: if needs_key { key_of(first) } else { 0 }, count: 0, threads, run }
    }

    /// How many images can be found at once.
    pub fn width(&self) -> usize {
        self.threads.count() * self.run.options.exchange.as_ref().map_or(1, |exchange| exchange.size)
    }

    /// The images modulo the next primes.
    pub fn images(&mut self, reductions: &[Reduction], replay: &Replay<'_>) -> Result<Vec<Option<Image>>> {
        let first = self.count;
        self.count += reductions.len();
        match &self.run.options.exchange {
            None => self.threads.map(reductions, |reduction| self.find(reduction, replay)),
            Some(exchange) => self.shared(exchange, first, reductions, replay),
        }
    }

    fn key(&self, reduction: &Reduction) -> u64 {
        key_of(&(self.key, reduction.prime))
    }

    fn saved(&self, reduction: &Reduction) -> Option<Image> {
        Some(Image::of_halves(reduction.prime, self.run.options.checkpoint.as_ref()?.load(self.key(reduction))?))
    }

    fn find(&self, reduction: &Reduction, replay: &Replay<'_>) -> Result<Option<Image>> {
        if let Some(image) = self.saved(reduction) {
            return Ok(Some(image));
        }
        let image = replay(reduction)?;
        if let Some((checkpoint, image)) = self.run.options.checkpoint.as_ref().zip(image.as_ref()) {
            checkpoint.save(self.key(reduction), image.halves())?;
        }
        Ok(image)
    }

    fn shared(
        &self,
        exchange: &Exchange,
        first: usize,
        reductions: &[Reduction],
        replay: &Replay<'_>,
    ) -> Result<Vec<Option<Image>>> {
        let (start, mut images) = (Instant::now(), Vec::from_iter(reductions.iter().map(|_| None)));
        let find_all = |places: Vec<usize>, images: &mut Vec<Option<Image>>| {
            let found = self.threads.map(&places, |&place| {
                let (key, image) = (self.key(&reductions[place]), self.find(&reductions[place], replay)?);
                exchange.forgo(key);
                Ok(image.inspect(|image| exchange.send(key, image.halves())))
            });
            found.map(|found| places.iter().zip(found).for_each(|(&place, image)| images[place] = image))
        };
        let (own, mut others): (Vec<_>, Vec<_>) =
            (0..reductions.len()).partition(|place| (first + place) % exchange.size == exchange.rank);
        find_all(own, &mut images)?;
        let deadline = Instant::now() + LEAST_PATIENCE + 2 * start.elapsed();
        while !others.is_empty() && Instant::now() < deadline {
            self.run.check()?;
            let mut patience = LOOK;
            others.retain(|&place| {
                let received = exchange.receive(self.key(&reductions[place]), patience);
                images[place] = received.map(|halves| Image::of_halves(reductions[place].prime, halves));
                if images[place].is_none() {
                    patience = Duration::ZERO;
                }
                images[place].is_none()
            });
            if exchange.is_deserted() {
                break;
            }
        }
        find_all(others, &mut images).map(|()| images)
    }
}

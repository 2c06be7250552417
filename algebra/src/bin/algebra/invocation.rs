//! What every subcommand shares: its options, its input and its output.

use std::io::{self, BufWriter, Read, Write};
use std::path::Path;

use algebra::Options;
use algebra::dynamic::{Any, Ideal};

use crate::arguments::Settings;
use crate::failure::Failure;
use crate::watch::Watch;

/// One run of a subcommand: [`start`](Self::start), [`read`](Self::read), compute with [`options`](Self::options),
/// and [`print`](Self::print).
pub struct Invocation {
    options: Options,
    memory_limit: Option<usize>,
    watch: Watch,
}

impl Invocation {
    /// Starts the clock, the threads and the progress line.
    pub fn start(settings: &Settings) -> Result<Self, Failure> {
        let options = settings.options()?;
        let watch = Watch::start(settings.timeout)
            .map_err(|error| Failure::Stopped(format!("cannot watch the run: {error}")))?;
        settings.start_threads()?;
        Ok(Self { options: watch.follow(options), memory_limit: settings.memory_limit, watch })
    }

    pub fn options(&self) -> &Options {
        &self.options
    }

    /// Reads a system from a file, or from standard input for `-`.
    pub fn read(&self, path: &Path) -> Result<Ideal<Any>, Failure> {
        let most = self.memory_limit.map_or(u64::MAX, |bytes| bytes as u64);
        let mut bytes = Vec::new();
        let mut read = |source: &mut dyn Read| source.take(most.saturating_add(1)).read_to_end(&mut bytes);
        let (name, outcome) = if path == Path::new("-") {
            ("standard input".into(), read(&mut io::stdin()))
        } else {
            (path.display().to_string(), std::fs::File::open(path).and_then(|mut file| read(&mut file)))
        };
        if outcome.map_err(|error| Failure::BadInput(format!("cannot read {name}: {error}")))? as u64 > most {
            return Err(Failure::Stopped(format!("{name} is larger than the memory limit")));
        }
        Ideal::read(&bytes).map_err(|error| Failure::BadInput(format!("{name}: {error}")))
    }

    /// Clears the progress line, and writes the result. It succeeds only if all of it was written.
    pub fn print(self, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), Failure> {
        self.watch.end_progress();
        // `Stdout` takes a descriptor that is not open for writing as a success.
        #[cfg(unix)]
        let sink = std::fs::File::from(std::os::fd::AsFd::as_fd(&io::stdout()).try_clone_to_owned()?);
        #[cfg(not(unix))]
        let sink = io::stdout().lock();
        let mut out = BufWriter::with_capacity(1 << 16, sink);
        write(&mut out)?;
        Ok(out.flush()?)
    }
}

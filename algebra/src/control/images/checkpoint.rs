//! A folder of saved images.
//!
//! Each process appends [records](super::record) to a file of its own, whose name has the hash of the input and the version
//! of the format. So no file is ever rewritten, and nothing that a crash can tear says whose the folder is.

use std::collections::HashMap;
use std::fmt::Display;
use std::fs::{self, File};
use std::hash::{BuildHasher, RandomState};
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use twox_hash::XxHash64;

use super::record::{self, HEAD_BYTES, Vectors};
use crate::control::error::{Error, Result};
use crate::control::threads::lock;

const SUFFIX: &str = ".images-v";
const VERSION: &str = "1";

/// A record reaches the operating system at once, and the disk with the first one that comes this much later.
const SYNC_INTERVAL: Duration = Duration::from_secs(1);

/// A folder in which computations over Q, number fields and parameters save their finished images, so that a run that is
/// killed can resume. Pass it to [`Options::checkpoint`](crate::Options::checkpoint).
///
/// ```
/// use algebra::{Checkpoint, prelude::*};
/// ring!(R = Q[x, y]);
///
/// let system = ideal!(R: #x^5 = 10^90 * #y + 1, #y^4 = #x + 7);
/// let folder = std::env::temp_dir().join(format!("checkpoint-{}", std::process::id()));
/// let options = Options::new().checkpoint(&Checkpoint::open(&folder, &system)?);
/// assert_eq!(system.try_real_solutions(&options)?.len(), 2);
/// assert!(Checkpoint::open(&folder, &ideal!(R: #x)).is_err());
/// # std::fs::remove_dir_all(folder)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Checkpoint(Arc<Folder>);

#[derive(Debug)]
struct Folder {
    path: PathBuf,
    files: Vec<PathBuf>,
    /// The file, the offset and the length of each record that has a key. Some may be damaged.
    places: HashMap<u64, Vec<(usize, u64, u64)>>,
    /// This process's file, and when it last reached the disk.
    log: Mutex<(File, Instant)>,
}

impl Checkpoint {
    /// Opens a folder for the input that prints so, and makes it if there is none.
    ///
    /// # Errors
    /// [`Error::InvalidInput`] if the folder has images of another input, or of a later format; it is then left as it was.
    /// [`Error::Checkpoint`] if it cannot be read or written.
    pub fn open(folder: impl AsRef<Path>, input: &impl Display) -> Result<Self, Error> {
        let (path, prefix) = (folder.as_ref(), format!("{:016x}-", XxHash64::oneshot(0, input.to_string().as_bytes())));
        let (fault, mut files) = (|error| failure(path, error), Vec::new());
        for entry in fs::create_dir_all(path).and_then(|()| fs::read_dir(path)).map_err(fault)? {
            let entry = entry.map_err(fault)?;
            let objection = match entry.file_name().to_string_lossy().split_once(SUFFIX) {
                None => continue,
                Some((_, version)) if version != VERSION => "was written in another format",
                Some((name, _)) if !name.starts_with(&prefix) => "belongs to another input",
                Some(_) => {
                    files.push(entry.path());
                    continue;
                }
            };
            return Err(Error::InvalidInput(format!(
                "the checkpoint {} {objection}: use a new folder",
                path.display()
            )));
        }
        let mut places = HashMap::<u64, Vec<_>>::new();
        for (number, file) in files.iter().enumerate() {
            list(file, |key, offset, length| places.entry(key).or_default().push((number, offset, length)))
                .map_err(fault)?;
        }
        let name = format!("{prefix}{:016x}{SUFFIX}{VERSION}", RandomState::new().hash_one(std::process::id()));
        let log = Mutex::new((File::create_new(path.join(name)).map_err(fault)?, Instant::now()));
        Ok(Self(Arc::new(Folder { path: path.into(), files, places, log })))
    }

    /// An image that an earlier run saved whole.
    pub(crate) fn load(&self, key: u64) -> Option<Vectors> {
        self.0.places.get(&key)?.iter().find_map(|&(file, offset, length)| {
            let (mut file, mut bytes) = (File::open(&self.0.files[file]).ok()?, Vec::new());
            file.seek(SeekFrom::Start(offset)).and_then(|_| file.take(length).read_to_end(&mut bytes)).ok()?;
            record::decode(&bytes)
        })
    }

    pub(crate) fn save<'a>(&self, key: u64, vectors: impl Iterator<Item = &'a Vec<u32>>) -> Result<()> {
        let record = record::encode(key, vectors);
        let (file, synced) = &mut *lock(&self.0.log);
        let mut outcome = file.write_all(&record);
        if synced.elapsed() >= SYNC_INTERVAL {
            (outcome, *synced) = (outcome.and_then(|()| file.sync_data()), Instant::now());
        }
        outcome.map_err(|error| failure(&self.0.path, error))
    }
}

/// Tells the key, the offset and the length of each record of a file, up to the first that is cut short.
fn list(path: &Path, mut found: impl FnMut(u64, u64, u64)) -> io::Result<()> {
    let (mut file, mut offset, mut head) = (File::open(path)?, 0, [0; HEAD_BYTES]);
    let size = file.metadata()?.len();
    while size - offset >= HEAD_BYTES as u64 {
        file.seek(SeekFrom::Start(offset)).and_then(|_| file.read_exact(&mut head))?;
        let Some((length, key)) = record::head(&head).filter(|head| head.0 <= size - offset) else { break };
        found(key, offset, length);
        offset += length;
    }
    Ok(())
}

fn failure(folder: &Path, error: io::Error) -> Error {
    Error::Checkpoint(format!("{}: {error}", folder.display()))
}

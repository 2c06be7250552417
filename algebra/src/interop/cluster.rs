//! Carries images among the ranks of an MPI job.

use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::{Arc, mpsc};
use std::thread::{self, JoinHandle};

use mpi::datatype::PartitionMut;
use mpi::request::{Request, Scope, scope};
use mpi::topology::SimpleCommunicator;
use mpi::traits::{Communicator, CommunicatorCollectives};
use mpi::{Count, Threading};

use crate::control::Options;
use crate::control::error::Error;
use crate::control::images::Exchange;

/// The bytes of one round, from all ranks together. MPI counts in 31 bits.
const ROUND_BYTES: usize = 1 << 28;

/// What a rank sends in place of a count once it has nothing more to do.
const LEFT: Count = -1;

/// This process's place among those that `mpirun` started. It needs the feature `mpi`.
///
/// Every rank runs the same program. A computation over Q, a number field or parameters whose options name the cluster
/// shares its images among the ranks, and gives each the answer that it would find alone.
///
/// Dropping it waits for all the ranks, and ends MPI.
///
/// ```no_run
/// use algebra::{Cluster, prelude::*};
/// ring!(R = Q[x, y]);
///
/// let cluster = Cluster::join()?;
/// let solutions = ideal!(R: #x^2 = #y + 1, #y^3 = #x).try_real_solutions(&Options::new().cluster(&cluster))?;
/// if cluster.rank() == 0 {
///     println!("{solutions:?}");
/// }
/// # Ok::<(), algebra::Error>(())
/// ```
#[derive(Debug)]
pub struct Cluster {
    exchange: Arc<Exchange>,
    is_done: Arc<AtomicBool>,
    carrier: Option<JoinHandle<()>>,
}

impl Cluster {
    /// Starts MPI, on a thread of its own that makes all the calls to it.
    ///
    /// # Errors
    /// [`Error::InvalidInput`] if this process has started MPI before.
    pub fn join() -> Result<Self, Error> {
        let ((sender, receiver), is_done) = (mpsc::channel(), Arc::new(AtomicBool::new(false)));
        let flag = Arc::clone(&is_done);
        let carrier = thread::spawn(move || {
            let Some((universe, _)) = mpi::initialize_with_threading(Threading::Funneled) else { return };
            let world = universe.world();
            let exchange = Arc::new(Exchange::new(world.rank() as usize, world.size() as usize));
            _ = sender.send(Arc::clone(&exchange));
            carry(&world, &exchange, &flag);
        });
        let exchange =
            receiver.recv().map_err(|_| Error::InvalidInput("MPI can start only once in a process".into()))?;
        Ok(Self { exchange, is_done, carrier: Some(carrier) })
    }

    /// The number of this rank, from 0.
    pub fn rank(&self) -> usize {
        self.exchange.rank
    }

    /// How many ranks there are.
    pub fn size(&self) -> usize {
        self.exchange.size
    }
}

impl Drop for Cluster {
    fn drop(&mut self) {
        self.is_done.store(true, SeqCst);
        _ = self.carrier.take().map(JoinHandle::join);
    }
}

impl Options {
    /// Shares images among the ranks of a [`Cluster`].
    pub fn cluster(mut self, cluster: &Cluster) -> Self {
        self.exchange = Some(Arc::clone(&cluster.exchange));
        self
    }
}

/// In each round every rank gets what all the others have to send, until all have left.
fn carry(world: &SimpleCommunicator, exchange: &Exchange, is_done: &AtomicBool) {
    let (mut counts, mut streams) = (vec![0; exchange.size], vec![Vec::new(); exchange.size]);
    while counts.iter().any(|&count| count != LEFT) {
        let (is_done, own) = (is_done.load(SeqCst), exchange.take_outgoing(ROUND_BYTES / exchange.size));
        let count = if is_done && own.is_empty() { LEFT } else { own.len() as Count };
        scope(|scope| finish(exchange, world.immediate_all_gather_into(scope, &count, &mut counts[..])));
        let lengths = Vec::from_iter(counts.iter().map(|&count| count.max(0)));
        let starts = Vec::from_iter(lengths.iter().scan(0, |end, length| Some(std::mem::replace(end, *end + length))));
        let mut all = vec![0u8; lengths.iter().sum::<Count>() as usize];
        if all.is_empty() {
            exchange.pause();
        } else {
            let mut parts = PartitionMut::new(&mut all[..], &lengths[..], &starts[..]);
            scope(|scope| finish(exchange, world.immediate_all_gather_varcount_into(scope, &own[..], &mut parts)));
        }
        for rank in (0..exchange.size).filter(|&rank| rank != exchange.rank && lengths[rank] > 0) {
            streams[rank].extend_from_slice(&all[starts[rank] as usize..][..lengths[rank] as usize]);
            exchange.deliver(&mut streams[rank]);
        }
        if counts.contains(&LEFT) {
            exchange.desert();
        }
    }
}

/// MPI's own wait would spin, and take a core from the work.
fn finish<'a, D: ?Sized, S: Scope<'a>>(exchange: &Exchange, mut request: Request<'a, D, S>) {
    while let Err(pending) = request.test() {
        request = pending;
        exchange.pause();
    }
}

//! This process's place in an MPI job, if it is in one.

use algebra::Options;

use crate::failure::Failure;

/// Dropping it waits for all the ranks.
#[derive(Default)]
pub struct Ranks {
    #[cfg(feature = "mpi")]
    cluster: Option<algebra::Cluster>,
}

#[cfg(feature = "mpi")]
impl Ranks {
    /// Starting MPI takes a while, so it waits for a sign of one of the usual launchers.
    pub fn join() -> Result<Self, Failure> {
        let is_launched =
            ["OMPI_COMM_WORLD_SIZE", "PMI_SIZE", "PMIX_RANK"].iter().any(|name| std::env::var_os(name).is_some());
        Ok(Self { cluster: is_launched.then(algebra::Cluster::join).transpose()? })
    }

    /// Only the first prints.
    pub fn is_first(&self) -> bool {
        self.cluster.as_ref().is_none_or(|cluster| cluster.rank() == 0)
    }

    pub fn are_several(&self) -> bool {
        self.cluster.as_ref().is_some_and(|cluster| cluster.size() > 1)
    }

    pub fn share(&self, options: Options) -> Options {
        self.cluster.iter().fold(options, Options::cluster)
    }
}

#[cfg(not(feature = "mpi"))]
impl Ranks {
    pub fn join() -> Result<Self, Failure> {
        Ok(Self::default())
    }

    pub fn is_first(&self) -> bool {
        true
    }

    pub fn are_several(&self) -> bool {
        false
    }

    pub fn share(&self, options: Options) -> Options {
        options
    }
}

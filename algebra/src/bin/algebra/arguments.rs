//! The command line and the environment.

use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;

use algebra::dynamic::Order;
use algebra::{Kernel, Options};
use clap::{Args, Parser, Subcommand, ValueEnum};
use clap_complete::Shell;

use crate::failure::Failure;

/// Solves, simplifies and takes apart systems of polynomial equations.
#[derive(Parser)]
#[command(name = "algebra", version)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Print the reduced Gröbner basis of a system, as a system file
    #[command(after_help = "Example:\n  algebra gb system.ms --order lex")]
    Gb(Gb),
    /// Print the dimension, degree and Hilbert series of a system
    #[command(after_help = "Example:\n  algebra info system.ms")]
    Info(Info),
    /// Print the real solutions over Q, the solutions in a finite field, or else the one solution or a triangular basis
    #[command(after_help = "Example:\n  echo \"x^2 + y^2 = 1, y = x^2\" | algebra solve - --vars x,y --complex")]
    Solve(Solve),
    /// Print each minimal prime or primary component of a system, as a system file
    #[command(after_help = "Example:\n  algebra decompose system.ms --primary")]
    Decompose(Decompose),
    /// Print each polynomial of a system as a product of irreducible factors, one on each line
    #[command(after_help = "Example:\n  echo \"x^4 - y^4\" | algebra factor - --vars x,y --field 5")]
    Factor(Factor),
    /// Print what a system says of its other variables once some are eliminated, as a system file
    #[command(after_help = "Example:\n  algebra eliminate curve.ms --variables s,t")]
    Eliminate(Eliminate),
    /// Print the normal form of each polynomial modulo a system, one on each line
    #[command(after_help = "Example:\n  algebra reduce system.ms \"x^3 - y\"")]
    Reduce(Reduce),
    /// Print a script that completes the commands and options in a shell
    #[command(after_help = "Example:\n  source <(algebra completions bash)")]
    Completions {
        /// The shell that is to read it
        shell: Shell,
    },
}

impl Arguments {
    /// The arguments of this process.
    pub fn read() -> Result<Self, clap::Error> {
        let is_reduce = std::env::args_os().nth(1).is_some_and(|command| command == "reduce");
        // A space keeps a polynomial such as `-x + 1` from being taken for an option. The only short option is `-h`.
        let protect = |argument: OsString| match argument.to_str() {
            Some(text)
                if is_reduce && text.starts_with('-') && !text.starts_with("--") && !["-", "-h"].contains(&text) =>
            {
                format!(" {text}").into()
            }
            _ => argument,
        };
        Self::try_parse_from(std::env::args_os().map(protect))
    }
}

#[derive(Args)]
pub struct Decompose {
    /// A system file; - is standard input
    pub file: PathBuf,
    /// Print primary components, which keep multiplicities and embedded parts
    #[arg(long)]
    pub primary: bool,
    #[command(flatten)]
    pub settings: Settings,
}

#[derive(Args)]
pub struct Eliminate {
    /// A system file; - is standard input
    pub file: PathBuf,
    /// The variables to eliminate, separated by commas
    #[arg(long, value_name = "NAMES", required = true)]
    pub variables: Vec<String>,
    #[command(flatten)]
    pub settings: Settings,
}

#[derive(Args)]
pub struct Reduce {
    /// A system file; - is standard input
    pub file: PathBuf,
    /// Polynomials in the variables of the system
    #[arg(value_name = "POLYNOMIAL", required = true)]
    pub polynomials: Vec<String>,
    /// The monomial order: grevlex, grlex, lex or elim:K
    #[arg(long, default_value = "grevlex")]
    pub order: Order,
    #[command(flatten)]
    pub settings: Settings,
}

#[derive(Args)]
pub struct Gb {
    /// A system file: the variables, the field, then polynomials separated by commas; - is standard input
    pub file: PathBuf,
    /// The monomial order: grevlex, grlex, lex or elim:K
    #[arg(long, default_value = "grevlex")]
    pub order: Order,
    /// How to find the basis
    #[arg(long, value_enum, default_value_t = Algorithm::Auto)]
    pub algorithm: Algorithm,
    /// Print counts of the work on standard error
    #[arg(long)]
    pub statistics: bool,
    /// Print only the size of the basis, its number of terms and how certain it is
    #[arg(long)]
    pub summary: bool,
    #[command(flatten)]
    pub settings: Settings,
}

#[derive(Args)]
pub struct Info {
    /// A system file; - is standard input
    pub file: PathBuf,
    #[command(flatten)]
    pub settings: Settings,
}

#[derive(Args)]
pub struct Factor {
    /// A system file; - is standard input
    pub file: PathBuf,
    #[command(flatten)]
    pub settings: Settings,
}

#[derive(Args)]
pub struct Solve {
    /// A system file: the variables, the field, then polynomials separated by commas; - is standard input
    pub file: PathBuf,
    /// Print all the complex solutions of a system over Q
    #[arg(long)]
    pub complex: bool,
    /// The correct significant digits of each real coordinate, or of each part of a complex one
    #[arg(long, value_name = "N", default_value_t = 15, value_parser = clap::value_parser!(u32).range(1..=1_000_000))]
    pub digits: u32,
    #[command(flatten)]
    pub settings: Settings,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Algorithm {
    /// The quickest route, with a change of order where that helps
    Auto,
    /// Buchberger's algorithm with the sugar strategy
    Buchberger,
    /// Degree by degree, after homogenising
    Degree,
    /// Hilbert-driven conversion from grevlex
    Hilbert,
    /// The tuned F4, with no change of order
    F4,
    /// Signature-based F5
    F5,
}

#[derive(Args)]
pub struct Settings {
    /// The variables of a file that has no header, the greatest first, separated by commas
    #[arg(long, value_name = "NAMES")]
    pub vars: Option<String>,
    /// Its field, such as 101 or "Q(t)" [default: Q]
    #[arg(long, requires = "vars")]
    pub field: Option<String>,
    /// Print the result as one JSON object
    #[arg(long)]
    pub json: bool,
    /// Save finished images in this folder, and resume from those that are there
    #[arg(long, value_name = "FOLDER")]
    pub checkpoint: Option<PathBuf>,
    /// The number of threads [default: one for each core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
    /// Prove the answer exactly, rather than trust random choices
    #[arg(long)]
    pub prove: bool,
    /// The seed of the random choices
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// Print residues modulo p between -p/2 and p/2, rather than from 0 to p - 1
    #[arg(long)]
    pub signed: bool,
    /// Give up after this long, with exit code 1
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub timeout: Option<Duration>,
    /// Give up, with exit code 1, rather than hold more than this, such as 500M or 2G
    #[arg(long, value_name = "SIZE", value_parser = size)]
    pub memory_limit: Option<usize>,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    text.parse()
        .ok()
        .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok())
        .ok_or("expected a number of seconds")
}

/// A unit is needed, because a bare number means bytes to some and megabytes to others.
fn size(text: &str) -> Result<usize, &'static str> {
    const EXPECTED: &str = "expected a size with its unit, such as 500M or 1.5G";
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).ok_or(EXPECTED)?);
    let power = match unit.to_ascii_uppercase().as_str() {
        "B" => 0,
        "K" | "KB" | "KIB" => 1,
        "M" | "MB" | "MIB" => 2,
        "G" | "GB" | "GIB" => 3,
        "T" | "TB" | "TIB" => 4,
        _ => return Err(EXPECTED),
    };
    let number = number.trim().parse::<f64>().ok().filter(|number| *number >= 0.0).ok_or(EXPECTED)?;
    Ok((number * 1024f64.powi(power)) as usize)
}

impl Settings {
    pub fn options(&self) -> Result<Options, Failure> {
        let mut options = Options::new().seed(self.seed).prove(self.prove);
        if let Some(timeout) = self.timeout {
            options = options.timeout(timeout);
        }
        if let Some(bytes) = self.memory_limit {
            options = options.memory_limit(bytes);
        }
        if let Some(kernel) = kernel()? {
            options = options.kernel(kernel);
        }
        Ok(options)
    }

    /// Makes this thread the first of the pool, so that a run on one thread starts none.
    pub fn start_threads(&self) -> Result<(), Failure> {
        let pool =
            rayon::ThreadPoolBuilder::new().num_threads(self.threads.map_or(0, usize::from)).use_current_thread();
        pool.build_global().map_err(|error| Failure::Stopped(format!("cannot start the threads: {error}")))
    }
}

fn kernel() -> Result<Option<Kernel>, Failure> {
    let name = std::env::var_os("ALGEBRA_KERNEL").unwrap_or_default();
    let kernel = match name.to_str() {
        Some("") => return Ok(None),
        Some("avx512") => Kernel::Avx512,
        Some("avx2") => Kernel::Avx2,
        Some("portable") => Kernel::Portable,
        _ => {
            return Err(Failure::BadInput(format!("ALGEBRA_KERNEL is {name:?}, and must be avx512, avx2 or portable")));
        }
    };
    if !kernel.is_available() {
        return Err(Failure::BadInput(format!("ALGEBRA_KERNEL is {name:?}, which this processor cannot run")));
    }
    Ok(Some(kernel))
}

/// The names in a list. A comma between indices, as in `a[1,2]`, belongs to its name.
pub fn names(list: &str) -> Vec<&str> {
    let mut depth = 0i64;
    let is_separator = |character: char| {
        depth += i64::from("([{".contains(character)) - i64::from(")]}".contains(character));
        character == ',' && depth == 0
    };
    list.split(is_separator).map(str::trim).collect()
}

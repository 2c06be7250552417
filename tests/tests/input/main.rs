//! Input as people save and type it, and the ways into and out of other crates.

mod conversions;
mod files;
mod forms;
mod large;
mod latex;
mod limits;
mod pastes;
mod refusals;
mod run_time;
mod stored;
mod traits;

use algebra::dynamic::Ideal;

/// A system over Q in `x`, `y` and `z`.
fn system(body: &str) -> String {
    format!("x,y,z\n0\n{body}")
}

/// The polynomials of a file, printed on one line.
#[track_caller]
fn polynomials(file: impl AsRef<[u8]>) -> String {
    let ideal = Ideal::from_bytes(file.as_ref()).unwrap_or_else(|error| panic!("{error}"));
    ideal.generators().iter().map(ToString::to_string).collect::<Vec<_>>().join(", ")
}

#[track_caller]
fn assert_refused(file: impl AsRef<[u8]>, place: (usize, usize), cause: &str) {
    let shown = String::from_utf8_lossy(&file.as_ref()[..file.as_ref().len().min(80)]).into_owned();
    let Err(error) = Ideal::from_bytes(file.as_ref()) else { panic!("{shown:?} was read") };
    assert!((error.line(), error.column()) == place && error.cause().contains(cause), "{shown:?} gave {error}");
    assert!(error.to_string().len() < 400 && !error.to_string().contains('\n'), "{shown:?} gave {error}");
}

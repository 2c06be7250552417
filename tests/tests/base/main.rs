//! Numbers, orders, polynomials and their text, and the kit that tests them.

mod arithmetic;
mod conveniences;
mod kit;
mod laws;
mod layers;
mod limits;
mod manual;
mod numbers;
mod orders;
mod text;

/// The value of a text that is known to be right.
#[track_caller]
fn read<T: std::str::FromStr<Err: std::fmt::Debug>>(text: &str) -> T {
    text.parse().unwrap()
}

//! Results as text, with signed residues if the settings ask for them.

use std::fmt::Display;

use crate::arguments::Settings;

pub fn spell(value: &impl Display, settings: &Settings) -> String {
    if settings.signed { format!("{value:-}") } else { value.to_string() }
}

/// A coordinate, such as `a + 1`.
pub fn spell_value(value: &impl Display, settings: &Settings) -> String {
    unbracketed(&if settings.signed { format!("{value:-#}") } else { format!("{value:#}") }).into()
}

/// A constant polynomial prints a sum in brackets, which a value does not need.
fn unbracketed(text: &str) -> &str {
    let is_whole = |inner: &&str| {
        let mut steps = inner.bytes().map(|byte| i64::from(byte == b'(') - i64::from(byte == b')'));
        steps.try_fold(0, |depth, step| Some(depth + step).filter(|&depth| depth >= 0)).is_some()
    };
    text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).filter(is_whole).unwrap_or(text)
}

//! What a message says of a name or another piece of the text.

use super::names::unsubscripted;

/// The characters of a name that a message quotes, or compares with others.
const QUOTED: usize = 40;

fn head(text: &str) -> &str {
    &text[..text.char_indices().nth(QUOTED).map_or(text.len(), |(at, _)| at)]
}

/// Text as a message shows it: short, on one line, and in backticks.
pub fn quoted(text: &str) -> String {
    let shown = head(text).replace(char::is_control, "\u{fffd}");
    format!("`{shown}{}`", if head(text).len() < text.len() { "…" } else { "" })
}

/// Why a name is refused, and what may have been meant.
pub fn undeclared(name: &str, declared: &[&str]) -> String {
    if declared.is_empty() {
        return format!("{} is not a number", quoted(name));
    }
    let refusal = format!("{} is not a declared variable", quoted(name));
    if let Some(factors) = factors(name, declared) {
        return format!("{refusal}; for a product, write `{}`", factors.join("*"));
    }
    let folded = |name: &str| -> String { head(name).to_lowercase().chars().map(unsubscripted).collect() };
    let wanted = folded(name);
    let nearest = declared.iter().min_by_key(|other| strsim::osa_distance(&wanted, &folded(other)));
    format!("{refusal}; the nearest is {}", quoted(nearest.unwrap_or(&"")))
}

/// The variables that a short name runs together, as `xy` does.
fn factors<'a>(name: &'a str, declared: &[&'a str]) -> Option<Vec<&'a str>> {
    let (mut rest, mut factors) = (Some(name).filter(|name| name.len() <= QUOTED)?, Vec::new());
    while !rest.is_empty() {
        let longest = declared.iter().copied().filter(|own| rest.starts_with(own)).max_by_key(|own| own.len());
        let factor = longest.or((rest.starts_with('(') && !factors.is_empty()).then_some(rest));
        factors.push(factor.filter(|factor| !factor.is_empty())?);
        rest = &rest[factor?.len()..];
    }
    Some(factors)
}

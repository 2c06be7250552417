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
    let folded = |name: &str| -> Vec<char> { head(name).to_lowercase().chars().map(unsubscripted).collect() };
    let wanted = folded(name);
    let nearest = declared.iter().min_by_key(|other| edit_distance(&wanted, &folded(other)));
    format!("{refusal}; the nearest is {}", quoted(nearest.unwrap_or(&"")))
}

/// The fewest insertions, deletions, replacements and swaps of neighbours that turn one name into the other, with no
/// part edited twice: the optimal string alignment distance.
fn edit_distance(a: &[char], b: &[char]) -> usize {
    let mut table = vec![vec![0; b.len() + 1]; a.len() + 1];
    for i in 0..=a.len() {
        for j in 0..=b.len() {
            if i == 0 || j == 0 {
                table[i][j] = i + j;
                continue;
            }
            let replaced = table[i - 1][j - 1] + usize::from(a[i - 1] != b[j - 1]);
            table[i][j] = replaced.min(table[i - 1][j] + 1).min(table[i][j - 1] + 1);
            if i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1] {
                table[i][j] = table[i][j].min(table[i - 2][j - 2] + 1);
            }
        }
    }
    table[a.len()][b.len()]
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

#[cfg(test)]
mod tests {
    #[test]
    fn edit_distances_are_those_of_the_textbook() {
        for (a, b, distance) in [("kitten", "sitting", 3), ("", "xy", 2), ("theta", "tehta", 1), ("ca", "abc", 3)] {
            let [a, b] = [a, b].map(|name| Vec::from_iter(name.chars()));
            assert_eq!((super::edit_distance(&a, &b), super::edit_distance(&b, &a)), (distance, distance));
        }
    }
}

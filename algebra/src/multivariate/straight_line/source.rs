//! Prints a straight-line program as a Rust function.

use super::compile::Precision;
use super::graph::{Node, Program};
use crate::control::error::{Error, Result};

/// The words that some edition of Rust reserves, and the name that must have another signature.
const RESERVED: &str = "abstract as async await become box break const continue crate do dyn else enum extern false final \
    fn for gen if impl in let loop macro match mod move mut override priv pub ref return self static struct super trait \
    true try type typeof unsafe unsized use virtual where while yield main";

/// A function whose numbers have this many parts: a real one is a float, and a complex one an array of two.
pub fn rust_function(program: &Program, name: &str, precision: Precision, parts: usize) -> Result<String> {
    check_name(name)?;
    let index =
        |place: usize| if parts == 1 { format!("[{place}]") } else { format!("[{}][{}]", place / 2, place % 2) };
    let operand = |place: usize| match (program.nodes[place].constant(), precision) {
        // `Debug` gives the fewest digits that read back as the same number.
        (Some(value), Precision::Single) => format!("{:?}", value as f32),
        (Some(value), Precision::Double) => format!("{value:?}"),
        (None, _) => format!("t{place}"),
    };
    let statement = |(place, &node): (usize, &Node)| {
        let value = match node {
            Node::Constant(_) => return None,
            Node::Input(position) => format!("point{}", index(position)),
            Node::Add(a, b) => format!("{} + {}", operand(a), operand(b)),
            Node::Sub(a, b) => format!("{} - {}", operand(a), operand(b)),
            Node::Mul(a, b) => format!("{} * {}", operand(a), operand(b)),
        };
        // With no type to infer, the compiler takes linear time over a long function.
        Some(format!("    let t{place}: {} = {value};\n", precision.name()))
    };
    // A value is stored as soon as it is known, so that it need not wait in a register.
    let mut statements = program.nodes.iter().enumerate().map(statement);
    let (mut body, mut done) = (String::new(), 0);
    for (place, &node) in program.outputs.iter().enumerate() {
        body.extend(statements.by_ref().take((node + 1).saturating_sub(done)).flatten());
        body += &format!("    values{} = {};\n", index(place), operand(node));
        done = done.max(node + 1);
    }

    let number = if parts == 1 { precision.name().to_owned() } else { format!("[{}; 2]", precision.name()) };
    let point = if program.nodes.iter().any(|node| matches!(node, Node::Input(_))) { "point" } else { "_point" };
    let values = if program.outputs.is_empty() { "_values" } else { "values" };
    let (arity, count) = (program.inputs / parts, program.outputs.len() / parts);
    Ok(format!(
        "/// Writes the value of each polynomial at a point. This function is generated.\n\
         #[allow(clippy::all, clippy::pedantic, clippy::nursery)]\n\
         pub fn {name}({point}: &[{number}; {arity}], {values}: &mut [{number}; {count}]) {{\n{body}}}\n"
    ))
}

/// Accepts only the names that compile without a warning.
fn check_name(name: &str) -> Result<()> {
    let core = name.trim_matches('_');
    let is_snake_case = name.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'_'))
        && !name.starts_with(|first: char| first.is_ascii_digit())
        && !core.is_empty()
        && !core.contains("__");
    let cause = match () {
        _ if !is_snake_case => "use lower-case ASCII letters, digits and single underscores, as in `my_system2`",
        _ if RESERVED.split(' ').any(|word| word == name) => "Rust reserves it",
        _ => return Ok(()),
    };
    Err(Error::InvalidInput(format!("{name:?} cannot name the function: {cause}")))
}

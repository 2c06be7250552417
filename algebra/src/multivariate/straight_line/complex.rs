//! A program at complex points, as a real program on their parts.

use super::graph::{Builder, Node, Program, Value};

/// The same program with two inputs or outputs for each of its own: the real part, and then the imaginary one.
///
/// The builder drops products with zero, so a real coefficient costs two products and not four.
pub fn complexify(program: &Program) -> Program {
    let mut builder = Builder::default();
    let mut values: Vec<[Value; 2]> = Vec::with_capacity(program.nodes.len());
    for &node in &program.nodes {
        values.push(match node {
            Node::Input(position) => [0, 1].map(|part| builder.input(2 * position + part)),
            Node::Constant(bits) => [f64::from_bits(bits), 0.0].map(|part| builder.constant(part)),
            Node::Add(a, b) => [0, 1].map(|part| builder.add(values[a][part], values[b][part])),
            Node::Sub(a, b) => [0, 1].map(|part| builder.add(values[a][part], -values[b][part])),
            Node::Mul(a, b) => {
                let [[ac, ad], [bc, bd]] = values[a].map(|left| values[b].map(|right| builder.mul(left, right)));
                [builder.add(ac, -bd), builder.add(ad, bc)]
            }
        });
    }
    let outputs: Vec<Value> = program.outputs.iter().flat_map(|&output| values[output]).collect();
    builder.finish(2 * program.inputs, &outputs)
}

//! Turns a straight-line program into steps on registers.
//!
//! Every step is `a * b + c`, so there is nothing to decode. A plain sum has the factor 1 or -1, and a plain product adds
//! -0, none of which changes a bit of the result.

use super::graph::{Node, Program};

/// The registers that hold 1 and -0. Those of the inputs follow, then those of results, and last the other constants.
const ONE: usize = 0;
pub const NOTHING: usize = 1;
pub const FIRST_INPUT: usize = 2;

/// `target = factor * other + addend`. Only `factor` can be one of the last constants.
#[derive(Clone, Copy)]
pub struct Step {
    pub factor: usize,
    pub other: usize,
    pub addend: usize,
    pub target: usize,
}

/// A machine whose numbers have no type yet.
pub struct Assembly {
    pub steps: Vec<Step>,
    pub outputs: Vec<usize>,
    pub initial: Vec<f64>,
    pub first_constant: usize,
}

/// What a step reads, before registers are given out.
#[derive(Clone, Copy)]
enum Operand {
    Register(usize),
    Constant(f64),
    Result(usize),
}

/// The nodes whose results these operands read.
fn results(operands: &[Operand]) -> impl Iterator<Item = usize> {
    operands.iter().filter_map(|operand| if let Operand::Result(node) = operand { Some(*node) } else { None })
}

/// What the order of the steps and the choice of registers aim at.
#[derive(Clone, Copy, PartialEq)]
pub enum Layout {
    /// Steps that do not depend on each other lie together, so that they overlap. Each writes the next register.
    ShortWaits,
    /// A register is free again after the last read of its result.
    FewRegisters,
}

pub fn assemble(program: &Program, layout: Layout) -> Assembly {
    let (mut selected, outputs) = select(program);
    if layout == Layout::ShortWaits {
        let mut depths = vec![0usize; program.nodes.len()];
        for (node, operands) in &selected {
            depths[*node] = 1 + results(operands).map(|read| depths[read]).max().unwrap_or(0);
        }
        selected.sort_by_key(|step| depths[step.0]);
    }
    let mut reads = vec![0usize; program.nodes.len()];
    selected.iter().flat_map(|step| results(&step.1)).chain(results(&outputs)).for_each(|read| reads[read] += 1);
    let (mut homes, mut free, mut first_constant) = (vec![0; reads.len()], Vec::new(), FIRST_INPUT + program.inputs);
    for &(node, operands) in &selected {
        for read in results(&operands) {
            reads[read] -= 1;
            free.extend((layout == Layout::FewRegisters && reads[read] == 0).then_some(homes[read]));
        }
        homes[node] = free.pop().unwrap_or(first_constant);
        first_constant = first_constant.max(homes[node] + 1);
    }
    let mut initial = vec![0.0; first_constant];
    (initial[ONE], initial[NOTHING]) = (1.0, -0.0);
    let mut register = |operand| match operand {
        Operand::Register(register) => register,
        Operand::Result(node) => homes[node],
        Operand::Constant(value) => {
            initial.push(value);
            initial.len() - 1
        }
    };
    let step = |(node, operands): (usize, [Operand; 3])| {
        let [factor, other, addend] = operands.map(&mut register);
        Step { factor, other, addend, target: homes[node] }
    };
    let steps = selected.into_iter().map(step).collect();
    Assembly { steps, outputs: outputs.into_iter().map(register).collect(), initial, first_constant }
}

/// The nodes that need a step, each with its factor, other factor and addend; and the outputs.
fn select(program: &Program) -> (Vec<(usize, [Operand; 3])>, Vec<Operand>) {
    let nodes = &program.nodes;
    let mut uses = vec![0usize; nodes.len()];
    nodes
        .iter()
        .flat_map(|node| node.operands())
        .chain(program.outputs.iter().copied())
        .for_each(|node| uses[node] += 1);
    let operand = |node: usize| match nodes[node] {
        Node::Input(position) => Operand::Register(FIRST_INPUT + position),
        _ => Operand::Result(node),
    };
    let factor = |node: usize, sign: f64| match nodes[node].constant() {
        Some(value) => Some(Operand::Constant(sign * value)),
        None => (sign > 0.0).then(|| operand(node)),
    };
    // A signed term as two factors, if that spares it a step of its own.
    let as_product = |node: usize, sign: f64| match nodes[node] {
        Node::Constant(_) => Some([factor(node, sign)?, Operand::Register(ONE)]),
        Node::Mul(a, b) if uses[node] == 1 => Some([factor(a, sign)?, operand(b)]),
        _ => None,
    };
    let sum = |a: usize, b: usize, sign: f64| {
        let ([x, y], addend) = (as_product(b, sign).map(|product| (product, a)))
            .or_else(|| as_product(a, 1.0).filter(|_| sign > 0.0).map(|product| (product, b)))
            .unwrap_or(([Operand::Constant(sign), operand(b)], a));
        [x, y, operand(addend)]
    };

    // From the last node back, so that it is known which products their sums have taken in.
    let (mut steps, mut is_read) = (Vec::new(), vec![false; nodes.len()]);
    program.outputs.iter().for_each(|&node| is_read[node] = true);
    for (place, &node) in nodes.iter().enumerate().rev() {
        let operands = match node {
            _ if !is_read[place] => continue,
            Node::Input(_) => continue,
            Node::Constant(bits) => {
                [Operand::Constant(f64::from_bits(bits)), Operand::Register(ONE), Operand::Register(NOTHING)]
            }
            Node::Mul(a, b) => [factor(a, 1.0).unwrap_or(operand(a)), operand(b), Operand::Register(NOTHING)],
            Node::Add(a, b) => sum(a, b, 1.0),
            Node::Sub(a, b) => sum(a, b, -1.0),
        };
        results(&operands).for_each(|read| is_read[read] = true);
        steps.push((place, operands));
    }
    steps.reverse();
    (steps, program.outputs.iter().map(|&node| operand(node)).collect())
}

//! Straight-line programs, and a builder that makes each distinct operation once.

use std::collections::HashMap;
use std::ops::Neg;

/// An operation on the results of earlier ones, which it names by their places.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Node {
    Input(usize),
    /// The bits of an `f64`, whose value the program's own precision holds exactly.
    Constant(u64),
    Add(usize, usize),
    Sub(usize, usize),
    /// A constant factor comes first.
    Mul(usize, usize),
}

impl Node {
    pub fn operands(self) -> impl Iterator<Item = usize> {
        match self {
            Node::Input(_) | Node::Constant(_) => None,
            Node::Add(a, b) | Node::Sub(a, b) | Node::Mul(a, b) => Some([a, b]),
        }
        .into_iter()
        .flatten()
    }

    pub fn constant(self) -> Option<f64> {
        if let Node::Constant(bits) = self { Some(f64::from_bits(bits)) } else { None }
    }
}

/// Operations in the order in which they run. Each is needed, and none has two constant operands.
#[derive(Clone)]
pub struct Program {
    pub inputs: usize,
    pub nodes: Vec<Node>,
    pub outputs: Vec<usize>,
}

/// A node's result or its negative. Signs travel beside the nodes, so that a sum and its negative share their work.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Value {
    pub node: usize,
    pub is_negated: bool,
}

impl Value {
    pub fn negated_if(self, condition: bool) -> Self {
        Self { is_negated: self.is_negated != condition, ..self }
    }
}

impl Neg for Value {
    type Output = Self;

    fn neg(self) -> Self {
        self.negated_if(true)
    }
}

#[derive(Default)]
pub struct Builder {
    nodes: Vec<Node>,
    places: HashMap<Node, usize>,
}

impl Builder {
    fn intern(&mut self, node: Node) -> Value {
        let place = *self.places.entry(node).or_insert_with(|| {
            self.nodes.push(node);
            self.nodes.len() - 1
        });
        Value { node: place, is_negated: false }
    }

    pub fn input(&mut self, position: usize) -> Value {
        self.intern(Node::Input(position))
    }

    pub fn constant(&mut self, value: f64) -> Value {
        self.intern(Node::Constant(value.abs().to_bits())).negated_if(value < 0.0)
    }

    fn is(&self, value: Value, magnitude: f64) -> bool {
        self.nodes[value.node].constant() == Some(magnitude)
    }

    pub fn add(&mut self, a: Value, b: Value) -> Value {
        let (a, b) = (a.min(b), a.max(b));
        if self.is(a, 0.0) || self.is(b, 0.0) {
            return if self.is(a, 0.0) { b } else { a };
        }
        let operation = if a.is_negated == b.is_negated { Node::Add } else { Node::Sub };
        self.intern(operation(a.node, b.node)).negated_if(a.is_negated)
    }

    pub fn mul(&mut self, a: Value, b: Value) -> Value {
        let mut factors = [a, b];
        factors.sort_by_key(|factor| (self.nodes[factor.node].constant().is_none(), factor.node));
        match factors {
            [zero, _] if self.is(zero, 0.0) => zero,
            [one, other] | [other, one] if self.is(one, 1.0) => other.negated_if(one.is_negated),
            [a, b] => self.intern(Node::Mul(a.node, b.node)).negated_if(a.is_negated != b.is_negated),
        }
    }

    /// A node with this value. Where it can, the sign goes into an operation that is there anyway.
    fn settle(&mut self, value: Value) -> usize {
        if !value.is_negated || self.is(value, 0.0) {
            return value.node;
        }
        let node = match self.nodes[value.node] {
            Node::Constant(bits) => Node::Constant((-f64::from_bits(bits)).to_bits()),
            Node::Sub(a, b) => Node::Sub(b, a),
            Node::Mul(a, b) if self.nodes[a].constant().is_some() => {
                Node::Mul(self.settle(Value { node: a, is_negated: true }), b)
            }
            _ => Node::Mul(self.intern(Node::Constant((-1f64).to_bits())).node, value.node),
        };
        self.intern(node).node
    }

    /// The program for these outputs. Each operation comes just before its first use, so few results are alive at once.
    pub fn finish(mut self, inputs: usize, outputs: &[Value]) -> Program {
        let outputs: Vec<usize> = outputs.iter().map(|&value| self.settle(value)).collect();
        let (mut nodes, mut places) = (Vec::new(), vec![None; self.nodes.len()]);
        let mut waiting: Vec<usize> = outputs.iter().rev().copied().collect();
        let placed = |places: &[Option<usize>], old: usize| places[old].expect("an operand is placed before its user");
        while let Some(&old) = waiting.last() {
            // The later operand tends to be the deeper, as the start of a sum is.
            if let Some(operand) = self.nodes[old].operands().filter(|&operand| places[operand].is_none()).max() {
                waiting.push(operand);
                continue;
            }
            waiting.pop();
            if places[old].is_none() {
                nodes.push(match self.nodes[old] {
                    Node::Add(a, b) => Node::Add(placed(&places, a), placed(&places, b)),
                    Node::Sub(a, b) => Node::Sub(placed(&places, a), placed(&places, b)),
                    Node::Mul(a, b) => Node::Mul(placed(&places, a), placed(&places, b)),
                    leaf => leaf,
                });
                places[old] = Some(nodes.len() - 1);
            }
        }
        Program { inputs, nodes, outputs: outputs.into_iter().map(|old| placed(&places, old)).collect() }
    }
}
